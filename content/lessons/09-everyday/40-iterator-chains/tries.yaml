- id: no-to-array
  file: on-an-iterator.ts
  replace:
    "\n  .toArray()": ""
  lacks: [asking about]
  result: None. Nothing asks for an item, so neither callback is ever called.

- id: take-first
  file: endless.ts
  replace:
    "  .filter((number) => !sold.has(number))\n  .take(3)": "  .take(3)\n  .filter((number) => !sold.has(number))"
  shows: ["[ 12 ]"]
  result: Only 12. `take` now counts the numbers that are made, and two of those three are sold.

- id: keep
  file: twice.ts
  replace:
    "!sold.has(seat));": "!sold.has(seat))\n  .toArray();"
    "free.toArray()": "free"
  shows: ["[ 2, 3, 5 ]"]
  result: "`free` is now an array, which can be read as often as you like."
