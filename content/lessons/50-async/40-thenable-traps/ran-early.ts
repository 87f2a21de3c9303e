import { Delete } from "./query.js";

const currentShop = async () => 7;

async function deleteInShop() {
  //           ^?
  const shop = await currentShop();
  // @warns async-returns-builder
  return new Delete().where(`shop = ${shop}`);
}

const query = await deleteInShop();
//    ^?

// @ts-expect-error TS2339 this is the row count, not the builder
// @throws TypeError
await query.where("status = 'draft'");
