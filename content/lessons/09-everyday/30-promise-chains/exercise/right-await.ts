export interface Shop {
  inStock(item: string): Promise<boolean>;
  /** Gives the receipt. */
  charge(items: string[]): Promise<string>;
  unlockBasket(): void;
}

export async function checkout(shop: Shop, basket: string[]): Promise<string> {
  try {
    const items: string[] = [];
    for (const item of basket) if (await shop.inStock(item)) items.push(item);
    return `Paid: ${await shop.charge(items)}`;
  } catch (error) {
    return `Failed: ${(error as Error).message}`;
  } finally {
    shop.unlockBasket();
  }
}

const corner: Shop = {
  inStock: async (item) => item !== "coffee",
  charge: async (items) => items.join(" and "),
  unlockBasket: () => console.log("basket unlocked"),
};

console.log(await checkout(corner, ["tea", "coffee", "buns"]));
