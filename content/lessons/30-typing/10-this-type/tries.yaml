- id: name-class
  file: kept-subclass.ts
  replace:
    "text: string): this": "text: string): Email"
  problems: [prefer-this-return]
  result: The chain still compiles, but Problems reports `prefer-this-return` and offers to change it back.

- id: promise
  file: inferred.ts
  replace:
    "cleared() {": "cleared(): this {"
  problems: [TS2322]
  shows: ["line 17 TS2322"]
  result: On `return new Message()`, the line that breaks the promise.
