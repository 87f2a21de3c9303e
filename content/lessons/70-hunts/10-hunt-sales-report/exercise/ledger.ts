export interface Sale {
  day: string;
  shop: string;
  item: string;
  price: number;
  discount: number;
}

/** Every sale, in the order of the tills. Amounts are whole euros. */
export const ledger: Sale[] = [
  { day: "2025-03-09", shop: "North", item: "rug", price: 120, discount: 0 },
  { day: "2025-03-10", shop: "North", item: "lamp", price: 45, discount: 5 },
  { day: "2025-03-11", shop: "South", item: "desk", price: 310, discount: 0 },
  { day: "2025-03-13", shop: "North", item: "sofa", price: 900, discount: 90 },
  { day: "2025-03-14", shop: "North", item: "vase", price: 25, discount: 0 },
  { day: "2025-03-16", shop: "South", item: "bed", price: 640, discount: 40 },
  { day: "2025-03-16", shop: "North", item: "chair", price: 80, discount: 10 },
  { day: "2025-03-17", shop: "North", item: "shelf", price: 60, discount: 0 },
];
