- file: branches.ts
  replace:
    "return new Query([": "this.#filters.push(filter);\n    return new Query(["
  problems: [TS2339]

- file: lost-filter.ts
  replace:
    "  orders.where(": "  orders = orders.where("
  shows: ["WHERE paid AND customer_id = :me"]

- file: conditional.ts
  replace:
    "largeOnly: false": "largeOnly: true"
  lacks: ["same object"]
