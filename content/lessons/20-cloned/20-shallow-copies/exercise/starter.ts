export class Chart {
  #series: string[] = [];
  #axes = { x: { label: "" }, y: { label: "" } };

  plot(name: string): Chart {
    const copy = this.#clone();
    copy.#series.push(name);
    return copy;
  }

  label(axis: "x" | "y", text: string): Chart {
    const copy = this.#clone();
    copy.#axes[axis].label = text;
    return copy;
  }

  get series(): string[] {
    return this.#series;
  }

  caption(): string {
    return `${this.#axes.y.label} by ${this.#axes.x.label}`;
  }

  #clone(): Chart {
    const copy = new Chart();
    copy.#series = this.#series;
    copy.#axes = this.#axes;
    return copy;
  }
}

const monthly = new Chart().label("x", "month");
const rain = monthly.label("y", "mm").plot("rainfall");
const sun = monthly.label("y", "hours").plot("sunshine");
console.log(rain.series, rain.caption());
console.log(sun.series, sun.caption());
