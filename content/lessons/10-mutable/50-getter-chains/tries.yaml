- id: spell-it
  file: misspelt.ts
  replace:
    emtpy: empty
  result: Now the getter runs, and the test fails as it should.
  throws: Error
  shows: ["Test failed"]

- id: no-receiver
  file: guarded.ts
  replace:
    "Reflect.get(target, name, proxy)": "Reflect.get(target, name)"
  result: Only the first link. `to` returns the bare object, so `emtpy` is never seen and the test passes.
  problems: [TS2551]
  shows: ["Test passed"]

- id: no-call
  file: final-call.ts
  replace:
    "emtpy()": empty
  result: It compiles, and the test passes. The method is read and never called.
  shows: ["Test passed"]

- id: no-logging
  file: read-twice.ts
  replace:
    "console.log(\"debugging:\", check.not.negated);\n\n": ""
  result: It does. Looking at the chain was all that broke it.
  shows: ["Test passed"]
