function fluent(
  method: (this: Chart, label: string, value: number) => void,
) {
  return function (this: Chart, label: string, value: number): Chart {
    method.apply(this, [label, value]);
    return this;
  };
}

class Chart {
  readonly bars = new Map<string, number>();

  bar = fluent(function (this: Chart, label: string, value: number) {
    this.bars.set(label, value);
  });
}

const chart = new Chart();

chart
  .bar("May", 12)
  .bar("June", 19);

console.log(chart.bars);
