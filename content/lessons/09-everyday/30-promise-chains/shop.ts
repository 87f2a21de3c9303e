const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

export async function findOrder(id: number) {
  await wait(20);
  if (id !== 7) throw new Error(`No order ${id}`);
  return { id, teas: 3 };
}

export async function priceOf(order: { teas: number }): Promise<number> {
  await wait(20);
  return order.teas * 15;
}

export async function inStock(item: string): Promise<boolean> {
  await wait(20);
  return item === "tea";
}
