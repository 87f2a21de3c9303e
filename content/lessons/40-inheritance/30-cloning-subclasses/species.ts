class Laps extends Array<number> {
  best(): number {
    return Math.min(...this);
  }
}

class PlainLaps extends Laps {
  static override get [Symbol.species]() {
    return Array;
  }
}

const slow = new Laps(62, 58, 71)
  .filter((seconds) => seconds > 60);

const plain = new PlainLaps(62, 58, 71)
  .filter((seconds) => seconds > 60);

console.log(slow instanceof Laps, plain instanceof Laps);

// @ts-expect-error TS2339
console.log(slow.best());
