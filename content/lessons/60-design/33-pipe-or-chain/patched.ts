declare global {
  interface Array<T> {
    top(count: number): T[];
  }
}

// In your leaderboard module.
Array.prototype.top = function (count) {
  return this.toSorted((a, b) => b - a).slice(0, count);
};

const podium = (scores: number[]) => scores.filter((n) => n > 0).top(2);

// In a package that loads later.
Array.prototype.top = function (count) {
  return this.slice(0, count);
};

console.log(podium([40, 0, 75, 90]));
