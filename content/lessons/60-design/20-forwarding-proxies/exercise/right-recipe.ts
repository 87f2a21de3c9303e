import { forward } from "./forward.js";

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

const allowed = ["list", "circle"] as const;
export const canvas = forward(() => active, allowed);

const logo = new Drawing();
switchTo(logo);
canvas.circle(5).circle(8);
console.log("The logo has", logo.list());
