- file: half-built.ts
  replace:
    constructor: "async constructor"
  problems: [TS1089]
  throws: SyntaxError

- file: await-using.ts
  replace:
    "return await": return
  throws: Error
  shows: ["Closed while reading orders"]
