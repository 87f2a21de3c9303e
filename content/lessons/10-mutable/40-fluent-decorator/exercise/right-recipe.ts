import { fluent } from "./fluent.js";

interface Versioned {
  revision: number;
}

export function edit<This extends Versioned, Args extends any[]>(
  method: (this: This, ...args: Args) => any,
) {
  return fluent(function (this: This, ...args: Args) {
    method.call(this, ...args);
    this.revision++;
  });
}

export class Sheet {
  revision = 0;
  readonly cells = new Map<string, number>();

  set = edit(function (this: Sheet, cell: string, value: number) {
    this.cells.set(cell, value);
  });

  remove = edit(function (this: Sheet, cell: string) {
    if (!this.cells.has(cell)) throw new Error(`${cell} is empty`);
    this.cells.delete(cell);
  });
}

const budget = new Sheet();
budget.set("A1", 40);
budget.set("A2", 15);
console.log(budget.cells, "revision", budget.revision);
