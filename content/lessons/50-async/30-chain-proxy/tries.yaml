- file: small-proxy.ts
  replace:
    "apply(target,": "apply({ ...target },"
  throws: TypeError
  lacks: [airborne]

- file: small-proxy.ts
  replace:
    "climb(20)": 'climb("high")'
  problems: [TS2345]
