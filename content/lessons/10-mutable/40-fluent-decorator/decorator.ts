function fluent<This, Args extends unknown[]>(
  method: (this: This, ...args: Args) => void,
  _context: ClassMethodDecoratorContext<This>,
) {
  return function (this: This, ...args: Args): This {
    method.apply(this, args);
    return this;
  };
}

class Chart {
  readonly bars = new Map<string, number>();

  @fluent
  bar(label: string, value: number) {
    this.bars.set(label, value);
  }
}

const chart = new Chart();

chart
  .bar("May", 12)
  // @ts-expect-error TS2339 bar() is still typed void
  .bar("June", 19);

console.log(chart.bars);
