- id: reorder
  file: order-matters.ts
  replace:
    "\n  // @ts-expect-error TS2339\n  .domain(\"example.com\")": ""
    ".maxLength(80)": ".domain(\"example.com\")\n  .maxLength(80)"
  problems: [prefer-this-return]
  result: The error goes away, although the mistake in `maxLength` is still there.

- id: text-domain
  file: any-order.ts
  replace:
    ".maxLength(20)": ".maxLength(20)\n  .domain(\"example.com\")"
  problems: [TS2339]
  throws: TypeError
  result: No. A plain text field still has no such step.

- id: too-short
  file: override-step.ts
  replace:
    "128": "20"
  throws: RangeError
  lacks: ["at most"]
  result: The `maxLength` row throws, and no length rule is added.

- id: name-class
  file: override-step.ts
  replace:
    "number): this": "number): PasswordField"
  problems: [TS2416, prefer-this-return]
  result: No, that is TS2416. A subclass of `PasswordField` would lose its type there.

- id: chain-super
  file: dropped-copy.ts
  replace:
    "super.required();\n    return this.rule": "return super.required().rule"
  shows: ["[ 'required', 'not only spaces', 'one line' ]"]
  result: The title now has all three rules.

- id: field
  file: dropped-copy.ts
  replace:
    "required(): this {\n    return this.rule(\"required\");\n  }": 'required = (): this => this.rule("required");'
  problems: [TS2425, TS2855, discarded-result]
  result: The override is TS2425, and its `super` call is TS2855.
