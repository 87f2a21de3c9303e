export type SortKey = "date" | "title";

export type Listing<Self> = {
  sortBy: (key: SortKey) => Self;
  limit(count: number): Self;
};

export const newest = <L extends Listing<L>>(listing: L): L => {
  const sorted = listing.sortBy("date");
  return sorted.limit(3);
};
