import type { Files } from "../program/files";

/**
 * What a tool is given before the reader's first edit, so that its own code is compiled by then. It has what most
 * programs have: a step that changes its object, one that copies it, and steps with callbacks.
 */
export const practiceProgram: Files = [
  {
    name: "main.ts",
    text: `class List {
  #rows: { id: number; name: string }[] = [];
  count = 0;
  add(id: number, name: string): this { this.count = this.#rows.push({ id, name }); return this; }
  copy(): List { const copy = new List(); copy.#rows = this.#rows.map((row) => ({ ...row })); return copy; }
  ids(): number[] { return this.#rows.filter(({ id }) => id > 0).map(({ id }) => id); }
}
// A comment.
const list = new List().add(1, "a").add(2, "b").copy();
console.log(\`sum \${list.ids().reduce((sum, id) => sum + id * 2, 0)}\`, list);`,
  },
];
