- file: throw-at-once.ts
  replace:
    '"two"': '"2"'
  throws: RangeError
  shows: ["guests() needs 1 or more"]

- file: collect-errors.ts
  replace:
    "quote.ok ? quote.perGuest : quote.errors": quote.perGuest
  problems: [TS2339]
