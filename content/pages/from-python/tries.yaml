- id: return-query
  file: query.ts
  replace:
    "T): T": "T): Query"
  problems: [TS2339]
  result: The subclass is lost, so `admins` no longer compiles.

- id: detach
  file: query.ts
  replace:
    console.log: "const step = query.where;\nstep(\"admin\");\nconsole.log"
  throws: TypeError
  result: It compiles, and then throws.
