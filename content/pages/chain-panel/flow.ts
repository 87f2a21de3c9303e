const stock = [
  { item: "tea", left: 4 },
  { item: "coffee", left: 12 },
  { item: "buns", left: 0 },
  { item: "jam", left: 2 },
];

const toOrder = stock
  .filter(({ left }) => left < 5)
  .toSorted((a, b) => a.left - b.left)
  .map(({ item }) => item);

console.log(toOrder);
