- id: push
  file: branches.ts
  replace:
    "return new Query([": "this.#filters.push(filter);\n    return new Query(["
  problems: [TS2339]
  result: "It does not compile: a `readonly` array has no `push`."

- id: keep
  file: lost-filter.ts
  replace:
    "  orders.where(": "  orders = orders.where("
  shows: ["WHERE paid AND customer_id = :me"]
  result: "`orders` now names the copy, and the customer filter reaches the SQL."

- id: large-only
  file: conditional.ts
  replace:
    "largeOnly: false": "largeOnly: true"
  lacks: ["same object"]
  result: The callback ran, so the second `when` gives a copy too.
