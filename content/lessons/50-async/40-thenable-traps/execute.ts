const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));
const currentShop = async () => 7;

class Delete {
  #conditions: string[] = [];

  where(condition: string): this {
    this.#conditions.push(condition);
    return this;
  }

  async execute(): Promise<number> {
    await wait(10);
    console.log(`DELETE FROM orders WHERE ${this.#conditions.join(" AND ")}`);
    return this.#conditions.length > 1 ? 3 : 5200; // A pretend row count.
  }
}

async function deleteInShop() {
  const shop = await currentShop();
  return new Delete().where(`shop = ${shop}`);
}

const query = await deleteInShop();

const removing = query
  .where("status = 'draft'")
  .execute();

if ((await removing) > 0) {
  console.log(`removed ${await removing} drafts`);
}
