- id: call-again
  file: spread-copy.ts
  replace:
    "{ ...paid }": 'query("orders").where("paid")'
  result: The original keeps its one filter. The second call made a second array.
  shows: ["orders WHERE paid"]
  lacks: ["paid AND total"]

- id: keep-the-dot
  file: detached.ts
  replace:
    "map(fromClass.where)": "map((size) => fromClass.where(size))"
  result: "`where` is called on `fromClass` again, and both branches are made."
  shows: ["Query { filters: [ 'paid', 'total < 20' ] }"]

- id: falsy-zero
  file: callable.ts
  replace:
    "pixels === undefined": "!pixels"
    "width(400)": "width(0)"
  result: "`width(0)` is taken for a read. It returns 100 where the types promise a `Scale`, and `map` throws."
  throws: TypeError
  shows: ["100 is not a function"]

- id: unpaid-first
  file: lost-step.ts
  replace:
    "orders()\n  .where": "orders()\n  .unpaid()\n  .where"
    "\n  // @ts-expect-error TS2339 where() returns a plain Query\n  // @throws TypeError\n  .unpaid();": ";"
  result: That order works. But callers have to know it, and a second added step could not follow the first.
  shows: ["orders WHERE NOT paid AND total > 500"]
