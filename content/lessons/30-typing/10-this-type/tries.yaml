- file: kept-subclass.ts
  replace:
    "text: string): this": "text: string): Email"
  problems: [prefer-this-return]

- file: inferred.ts
  replace:
    "cleared() {": "cleared(): this {"
  problems: [TS2322]
  shows: ["line 17 TS2322"]
