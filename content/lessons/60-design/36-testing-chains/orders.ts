export interface Order {
  readonly id: number;
  readonly customer: string;
  readonly paid: boolean;
}

/** The database's query builder. Each where() returns a copy. */
export interface Orders {
  where<K extends keyof Order>(column: K, value: Order[K]): Orders;
  ids(): number[];
}
