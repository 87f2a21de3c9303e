- id: take-first
  file: on-demand.ts
  replace:
    "\n  .take(2)": ""
    ".filter(": ".take(2)\n  .filter("
  shows: ["[ { status: 500, path: '/cart' } ]"]
  result: One. The pipeline now looks for failures among the first two lines.

- id: reopen
  file: one-shot.ts
  replace:
    "const lines = readLog();\n": ""
    "() => lines": readLog
  shows: ["failed: 3", "served: 2"]
  result: Each run opens the log for itself, and both counts are right.

- id: iterator
  file: terminals.ts
  replace:
    "from(readLog)": "from(readLog())"
  throws: TypeError
  shows: [".count()  : number  [threw"]
  result: "`count`, the second run. It throws instead of giving a wrong number."
