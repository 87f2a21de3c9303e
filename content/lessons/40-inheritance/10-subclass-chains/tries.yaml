- file: order-matters.ts
  replace:
    '.domain("example.com")': ""
    ".maxLength(80)": '.domain("example.com").maxLength(80)'
  problems: [prefer-this-return]

- file: any-order.ts
  replace:
    ".maxLength(20)": '.maxLength(20).domain("example.com")'
  problems: [TS2339]
  throws: TypeError

- file: override-step.ts
  replace:
    "128": "20"
  throws: RangeError
  lacks: ["at most"]

- file: override-step.ts
  replace:
    "number): this": "number): PasswordField"
  problems: [TS2416, prefer-this-return]

- file: dropped-copy.ts
  replace:
    "super.required();\n    return this.rule": "return super.required().rule"
  shows: ["[ 'required', 'not only spaces', 'one line' ]"]

- file: dropped-copy.ts
  replace:
    "required(): this {\n    return this.rule(\"required\");\n  }": 'required = (): this => this.rule("required");'
  problems: [TS2425, TS2855, discarded-result]
