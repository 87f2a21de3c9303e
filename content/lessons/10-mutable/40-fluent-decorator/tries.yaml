- id: declare-this
  file: decorator.ts
  replace:
    "value: number) {": "value: number): this {"
  problems: [TS1270, TS2355]
  result: No. One of the new errors, TS2355, asks for the very `return` that you were trying to leave out.

- id: text-value
  file: wrapper.ts
  replace:
    "19": '"19"'
  problems: [TS2345]
  result: Yes. `Args` kept the type of each parameter, so the text is TS2345.
