const sold = new Set([1, 4, 6]);

const free = [1, 2, 3, 4, 5, 6]
  .values()
  .filter((seat) => !sold.has(seat));

if (free.some((seat) => seat <= 3)) {
  console.log(free.toArray());
}
