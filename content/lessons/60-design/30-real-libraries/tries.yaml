- file: kysely-branches.ts
  replace:
    'select("total")': 'select("customer")'
  shows: ["customer: string;"]

- file: zod-order.ts
  replace:
    "optional().min(1)": "min(1).optional()"
