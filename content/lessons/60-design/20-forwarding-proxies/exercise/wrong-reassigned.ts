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
  canvas = standIn(drawing);
}

const standIn = (drawing: Drawing) => ({
  circle: drawing.circle.bind(drawing),
  list: drawing.list.bind(drawing),
});

export let canvas = standIn(active);

const logo = new Drawing();
switchTo(logo);
canvas.circle(5).circle(8);
console.log("The logo has", logo.list());
