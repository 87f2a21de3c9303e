- id: customer
  file: kysely-branches.ts
  replace:
    'select("total")': 'select("customer")'
  shows: ["customer: string;"]
  result: Each row now has an `id` and a `customer`, which is a `string`.
  panel: types

- id: swap
  file: zod-order.ts
  replace:
    "optional().min(1)": "min(1).optional()"
  result: "`min` is called while the schema is still a string schema, and the error has gone."

- id: in-stock
  file: neverthrow-steps.ts
  replace:
    '"9"': '"2"'
  shows: ["To pay: 50"]
  result: "`reserve` gives an `Ok`, so `map` runs its callback."
