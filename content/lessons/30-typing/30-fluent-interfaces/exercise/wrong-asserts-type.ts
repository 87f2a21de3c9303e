export type SortKey = "date" | "title";

export interface Listing {
  sortBy: (key: SortKey) => this;
  limit: (count: number) => Listing;
}

export function newest<L extends Listing>(listing: L): L {
  const sorted = listing.sortBy("date");
  return sorted.limit(3) as L;
}

// A cloning builder: each step returns a copy.
class Feed {
  constructor(readonly params: string[] = []) {}

  sortBy(key: SortKey): Feed {
    return new Feed([...this.params, `sort=${key}`]);
  }

  limit(count: number): Feed {
    return new Feed([...this.params, `limit=${count}`]);
  }
}

console.log(newest(new Feed()));
