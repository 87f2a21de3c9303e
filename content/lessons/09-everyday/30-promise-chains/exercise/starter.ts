export interface Shop {
  inStock(item: string): Promise<boolean>;
  /** Gives the receipt. */
  charge(items: string[]): Promise<string>;
  unlockBasket(): void;
}

export function checkout(shop: Shop, basket: string[]): Promise<string> {
  return Promise.resolve(basket)
    .then((items) => items.filter((item) => shop.inStock(item)))
    .then((items) => {
      shop.charge(items);
    })
    .then((receipt) => {
      shop.unlockBasket();
      return receipt;
    })
    .catch((error: Error) => `Failed: ${error.message}`)
    .then((receipt) => `Paid: ${receipt}`);
}

const corner: Shop = {
  inStock: async (item) => item !== "coffee",
  charge: async (items) => items.join(" and "),
  unlockBasket: () => console.log("basket unlocked"),
};

console.log(await checkout(corner, ["tea", "coffee", "buns"]));
