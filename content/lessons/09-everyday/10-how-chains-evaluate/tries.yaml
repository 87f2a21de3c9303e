- id: no-join
  file: slug.ts
  replace:
    "\n  .join(\"-\")": ""
  shows: ["const slug: string[]"]
  result: "`slug` is now a `string[]`, because the last link gives the chain its value."
  panel: types

- id: found
  file: optional-link.ts
  replace:
    "get(2)": "get(1)"
  shows: [ten-quick-suppers]
  lacks: [skipped]
  result: "`get` found a title, so every link runs."

- id: assert
  file: optional-link.ts
  replace:
    "get(2)": "get(2)!"
    "?.to": ".to"
  throws: TypeError
  result: It compiles, and throws. `!` silences the compiler and checks nothing.
