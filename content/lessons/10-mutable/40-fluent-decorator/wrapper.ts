function fluent<This, Args extends unknown[]>(
  method: (this: This, ...args: Args) => void,
) {
  return function (this: This, ...args: Args): This {
    method.apply(this, args);
    return this;
  };
}

class Chart {
  readonly bars = new Map<string, number>();

  bar = fluent(function (this: Chart, label: string, value: number) {
// ^?
    this.bars.set(label, value);
  });
}

const chart = new Chart();

chart
  .bar("May", 12)
  .bar("June", 19);

console.log(chart.bars);
