- file: decorator.ts
  replace:
    "value: number) {": "value: number): this {"
  problems: [TS1270, TS2355]

- file: wrapper.ts
  replace:
    "19": '"19"'
  problems: [TS2345]
