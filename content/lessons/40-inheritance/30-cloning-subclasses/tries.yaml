- id: cast
  file: new-base.ts
  replace:
    "* factor)": "* factor) as this"
  throws: TypeError
  result: The compiler error goes away, and the crash stays.

- id: no-cast
  file: this-constructor.ts
  replace:
    " as new (seconds: number) => this": ""
  problems: [TS2345, TS2351]
  result: "That is TS2351: a plain `Function` cannot be called with `new`."

- id: widen
  file: this-constructor.ts
  replace:
    "new Timeout(30).add": "const plain: Duration = new Timeout(30);\nplain.add"
  problems: [discarded-result]
  result: TS2345 has gone. Through that variable, `add` accepts any `Duration`.
  panel: problems

- id: override
  file: lost-field.ts
  replace:
    "\n  // ": "\n  "
  shows: ["backup 180"]
  result: The name survives, and `times` did not have to change.
