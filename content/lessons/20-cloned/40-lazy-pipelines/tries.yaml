- file: on-demand.ts
  replace:
    "\n  .take(2)": ""
    ".filter(": ".take(2).filter("
  shows: ["[ { status: 500, path: '/cart' } ]"]

- file: one-shot.ts
  replace:
    "() => lines": readLog
  shows: ["failed: 3", "served: 2"]

- file: terminals.ts
  replace:
    "from(readLog)": "from(readLog())"
  throws: TypeError
  shows: [".count()  : number  [threw"]
