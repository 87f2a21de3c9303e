- id: arrow
  file: wrapper.ts
  replace:
    "function (this: Query, rows: number) {": "(rows: number) => {"
  problems: [TS2339]
  shows: ["unpaid: 20 page: undefined"]
  result: The original. An arrow keeps the `this` of the place where it was written, so the bug is back.
  panel: chain

- id: reorder
  file: preconditions.ts
  replace:
    ".limit(20)": '.where("overdue")'
    "// @throws Error\n  .where(\"overdue\")": ".limit(20)"
  result: Both filters come before the limit, and the chain finishes.

- id: private
  file: preconditions.ts
  replace:
    "  filters: string[]": "  #filters: string[]"
    this.filters: this.#filters
  throws: TypeError
  shows: ['"unpaid")  : Query  [threw']
  result: It compiles, and the very first step throws, because the copy has no `#filters`.
