- id: swap-filters
  file: mock.ts
  replace:
    "  const unpaid = orders.where(\"paid\", false);\n  unpaid.where(\"customer\", customer);\n": "  const unpaid = orders.where(\"customer\", customer).where(\"paid\", false);\n"
  result: The function is now right, and the test fails. It was checking how the chain is written.
  shows: ["Test failed"]

- id: mend
  file: fake.ts
  replace:
    "  const unpaid = orders.where(\"paid\", false);\n  // @warns discarded-result\n  unpaid.where(\"customer\", customer);\n": "  const unpaid = orders.where(\"customer\", customer).where(\"paid\", false);\n"
  result: The test passes. It would with the filters in either order.
  shows: ["Test passed [ 1 ]"]

- id: new-step
  file: fake.ts
  replace:
    "  ids(): number[];": "  limit(count: number): Orders;\n  ids(): number[];"
  result: The fake stops compiling until it has a `limit` too.
  problems: [TS2741]

- id: percent
  file: tap.ts
  replace:
    "discount(0.1)": "discount(10)"
  result: 4000 becomes 3600, and the total is right.
  shows: ["after discount: 3600", "got 4100"]
