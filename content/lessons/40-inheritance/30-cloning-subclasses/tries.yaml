- file: new-base.ts
  replace:
    "* factor)": "* factor) as this"
  throws: TypeError

- file: this-constructor.ts
  replace:
    " as new (seconds: number) => this": ""
  problems: [TS2345, TS2351]

- file: this-constructor.ts
  replace:
    "new Timeout(30).add": "const plain: Duration = new Timeout(30);\nplain.add"
  problems: [discarded-result]

- file: lost-field.ts
  replace:
    "\n  // ": "\n  "
  shows: ["backup 180"]
