- id: no-return
  file: request.ts
  replace:
    "this.headers.set(name, value);\n    return this;": "this.headers.set(name, value);"
  problems: [TS2355]
  result: TS2355 is on the method itself. `header` is the last link, so nothing throws.

- id: no-type
  file: request.ts
  replace:
    "this.headers.set(name, value);\n    return this;": "this.headers.set(name, value);"
    "value: string): this": "value: string)"
  problems: [TS2367]
  shows: ["line 21 TS2367"]
  result: The method passes, and the only complaint is far away, where `request` is used.

- id: after-build
  file: three-kinds.ts
  replace:
    '.build("/reports")': '.build("/reports").header("x-id", "7")'
  problems: [TS2551]
  throws: TypeError
  result: The compiler objects, and the call throws. `build` returned a plain request, and not the builder.
