- id: structured
  file: own-headers.ts
  replace:
    "const copy: ApiClient = Object.assign(new ApiClient(), this);\n    copy.headers = new Map(this.headers);\n    return copy;": "return structuredClone(this);"
  throws: TypeError
  shows: ['"secret")  : ApiClient  [threw']
  result: The `header` row throws. The copy is a plain object, with the data and none of the methods.

- id: construct
  file: private-fields.ts
  replace:
    "const copy: ApiClient = Object.create(Object.getPrototypeOf(this));": "const copy = new ApiClient(this.#host);"
    "\n    Object.assign(copy, this);": ""
  shows: ["https://api.example.com/users"]
  result: The constructor gives the copy its `#host`, and the chain finishes.

- id: thaw
  file: frozen-state.ts
  replace:
    "Object.freeze([...settings.scopes])": "[...settings.scopes]"
  problems: [TS2339]
  result: No. `Object.freeze` is shallow too, so the `push` now succeeds, and only the compiler objects.
