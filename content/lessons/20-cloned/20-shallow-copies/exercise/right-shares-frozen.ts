export class Chart {
  constructor(
    readonly series: ReadonlyArray<string> = Object.freeze([]),
    private readonly labels: Readonly<Record<"x" | "y", string>> = { x: "", y: "" },
  ) {}

  plot(name: string): Chart {
    return new Chart(Object.freeze([...this.series, name]), this.labels);
  }

  label(axis: "x" | "y", text: string): Chart {
    return new Chart(this.series, { ...this.labels, [axis]: text });
  }

  caption(): string {
    return `${this.labels.y} by ${this.labels.x}`;
  }
}
