- id: sort-first
  file: top-two.ts
  replace:
    "  .slice(0, 2)\n  .sort((a, b) => b.total - a.total)": "  .sort((a, b) => b.total - a.total)\n  .slice(0, 2)"
  shows: [Cy and Di]
  result: All four paid orders are sorted, and `slice` keeps the two largest.

- id: no-start
  file: takings.ts
  replace:
    "order.paid": "order.total > 1000"
    "total, 0)": "total)"
  throws: TypeError
  result: With no starting value, `reduce` starts from the first item, and throws if there is none.

- id: new-items
  file: preview.ts
  replace:
    "{\n    order.total -= 10;\n    return order;\n  });": "({ ...order, total: order.total - 10 }));"
  shows: [Ada would pay 30, Ada is charged 40]
  lacks: ["warning:"]
  result: The spread makes a new object for each order, so the shop's own are untouched.

- id: concat
  file: last-step.ts
  replace:
    ".push(": ".concat("
  shows: ["Ada, Bo, Eve, Cy, Di, the staff"]
  result: "`concat` returns a new array with the item on the end, so `join` can follow."

- id: arrow
  file: quantities.ts
  replace:
    "map(parseInt)": "map((text) => parseInt(text, 10))"
  shows: ["[ 10, 10, 10 ]"]
  result: The arrow function takes only the item, so the index never reaches `parseInt`.
