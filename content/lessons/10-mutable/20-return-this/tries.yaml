- file: request.ts
  replace:
    "this.headers.set(name, value);\n    return this;": "this.headers.set(name, value);"
  problems: [TS2355]

- file: request.ts
  replace:
    "this.headers.set(name, value);\n    return this;": "this.headers.set(name, value);"
    "value: string): this": "value: string)"
  problems: [TS2367]
  shows: ["line 21 TS2367"]

- file: three-kinds.ts
  replace:
    '.build("/reports")': '.build("/reports").header("x-id", "7")'
  problems: [TS2551]
  throws: TypeError
