import { database } from "./database.js";

async function countRows(table: string): Promise<number> {
  await using session = await database.session();
  return await session
    .from(table)
    .count();
}

console.log("orders:", await countRows("orders"));
console.log("refunds:", await countRows("refunds"));
