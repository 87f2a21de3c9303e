- id: infer
  file: lost-subclass.ts
  replace:
    "number): Client": "number)"
  problems: [TS2339, TS2526, static-loses-subclass]
  shows: [".local(8080)  : Client"]
  result: No. The compiler infers `Client` too.

- id: new-client
  file: this-parameter.ts
  replace:
    "new this(": "new Client("
  problems: [TS2322]
  throws: TypeError
  result: Yes, that is TS2322. A plain `Client` may not be a `T`, and here it is not.

- id: default
  file: other-constructor.ts
  replace:
    "readonly tenant: string": 'readonly tenant = "public"'
  shows: ["tenant: 'public'"]
  result: The constructor can now be called with a URL alone, so the factory fits it.

- id: same-name
  file: other-constructor.ts
  replace:
    "    super(url);\n  }\n": "    super(url);\n  }\n\n  static local(port: number, tenant: string): TenantClient {\n    return new TenantClient(`http://localhost:${port}`, tenant);\n  }\n"
    "local(8080)": 'local(8080, "acme")'
  problems: [TS2417]
  result: That is TS2417. A static method must fit the one that it overrides, and this one needs more arguments.
