- id: async
  file: half-built.ts
  replace:
    constructor: "async constructor"
  problems: [TS1089]
  throws: SyntaxError
  result: There are no async constructors, and the compiler says so with TS1089.

- id: no-await
  file: await-using.ts
  replace:
    "return await": return
  throws: Error
  shows: ["Closed while reading orders"]
  result: The function leaves its block while `count` is still reading. The session closes under it, and the run throws.
