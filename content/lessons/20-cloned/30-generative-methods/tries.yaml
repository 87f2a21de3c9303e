- file: wrapper.ts
  replace:
    "function (this: Query, rows: number) {": "(rows: number) => {"
  problems: [TS2339]
  shows: ["unpaid: 20 page: undefined"]

- file: preconditions.ts
  replace:
    ".limit(20)": '.where("overdue")'
    "// @throws Error\n  .where(\"overdue\")": ".limit(20)"
