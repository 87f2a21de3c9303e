- id: copy-target
  file: small-proxy.ts
  replace:
    "apply(target,": "apply({ ...target },"
  throws: TypeError
  lacks: [airborne]
  result: No. Only the drone itself has `#metres`, so `takeOff` throws.

- id: high
  file: small-proxy.ts
  replace:
    "climb(20)": 'climb("high")'
  problems: [TS2345]
  result: "They do: `climb` takes a number, so this is TS2345."
