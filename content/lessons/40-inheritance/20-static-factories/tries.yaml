- file: lost-subclass.ts
  replace:
    "number): Client": "number)"
  problems: [TS2339, TS2526, static-loses-subclass]
  shows: [".local(8080)  : Client"]

- file: this-parameter.ts
  replace:
    "new this(": "new Client("
  problems: [TS2322]
  throws: TypeError

- file: other-constructor.ts
  replace:
    "readonly tenant: string": 'readonly tenant = "public"'
  shows: ["tenant: 'public'"]
