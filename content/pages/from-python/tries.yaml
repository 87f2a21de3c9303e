- file: query.ts
  replace:
    "T): T": "T): Query"
  problems: [TS2339]

- file: query.ts
  replace:
    console.log: "const step = query.where;\nstep(\"admin\");\nconsole.log"
  throws: TypeError
