export async function findOrder(id: number) {
  if (id !== 7) throw new Error(`No order ${id}`);
  return { id, teas: 3 };
}

export async function priceOf(order: { teas: number }): Promise<number> {
  return order.teas * 15;
}

export async function inStock(item: string): Promise<boolean> {
  return item === "tea";
}
