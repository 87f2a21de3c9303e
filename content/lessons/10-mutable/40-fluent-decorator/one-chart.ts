function fluent(
  chart: Chart,
  step: (label: string, value: number) => void,
) {
  return (label: string, value: number): Chart => {
    step(label, value);
    return chart;
  };
}

class Chart {
  readonly bars = new Map<string, number>();

  bar = fluent(this, (label, value) => {
    this.bars.set(label, value);
  });
}

const chart = new Chart();

chart
  .bar("May", 12)
  .bar("June", 19);

console.log(chart.bars);
