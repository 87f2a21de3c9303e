import { Delete } from "./query.js";

const drafts = new Delete()
  .where("shop = 7")
  .where("status = 'draft'");

if ((await drafts) > 0) {
  console.log(`removed ${await drafts} drafts`);
}

// @warns unawaited-chain
new Delete()
  .where("shop = 7")
  .where("status = 'expired'");
