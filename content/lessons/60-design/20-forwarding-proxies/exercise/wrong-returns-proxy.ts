export class Drawing {
  readonly #shapes: string[] = [];

  circle(radius: number): this {
    this.#shapes.push(`circle ${radius}`);
    return this;
  }

  list(): string[] {
    return [...this.#shapes];
  }

  discard(): void {
    this.#shapes.length = 0;
  }
}

let active = new Drawing();

export function switchTo(drawing: Drawing): void {
  active = drawing;
}

export const canvas = {
  circle(radius: number) {
    active.circle(radius);
    return canvas;
  },
  list: () => active.list(),
};

const logo = new Drawing();
switchTo(logo);
canvas.circle(5).circle(8);
console.log("The logo has", logo.list());
