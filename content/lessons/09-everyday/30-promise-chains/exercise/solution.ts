export interface Shop {
  inStock(item: string): Promise<boolean>;
  /** Gives the receipt. */
  charge(items: string[]): Promise<string>;
  unlockBasket(): void;
}

export function checkout(shop: Shop, basket: string[]): Promise<string> {
  return Promise.all(basket.map((item) => shop.inStock(item)))
    .then((answers) => basket.filter((_, index) => answers[index]))
    .then((items) => shop.charge(items))
    .then((receipt) => `Paid: ${receipt}`)
    .catch((error: Error) => `Failed: ${error.message}`)
    .finally(() => shop.unlockBasket());
}

const corner: Shop = {
  inStock: async (item) => item !== "coffee",
  charge: async (items) => items.join(" and "),
  unlockBasket: () => console.log("basket unlocked"),
};

console.log(await checkout(corner, ["tea", "coffee", "buns"]));
