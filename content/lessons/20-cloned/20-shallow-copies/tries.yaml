- file: own-headers.ts
  replace:
    "return copy;\n  }\n}": "return structuredClone(this);\n  }\n}"
  throws: TypeError
  shows: ['"secret")  : ApiClient  [threw']

- file: private-fields.ts
  replace:
    "const copy: ApiClient = Object.create(Object.getPrototypeOf(this));": "const copy = new ApiClient(this.#host);"
    "Object.assign(copy, this);": ""
  shows: ["https://api.example.com/users"]

- file: frozen-state.ts
  replace:
    "Object.freeze([...settings.scopes])": "[...settings.scopes]"
  problems: [TS2339]
