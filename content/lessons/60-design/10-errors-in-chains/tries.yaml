- id: mend-nights
  file: throw-at-once.ts
  replace:
    '"two"': '"2"'
  throws: RangeError
  shows: ["guests() needs 1 or more"]
  result: Only now do you hear about the guests.

- id: skip-test
  file: collect-errors.ts
  replace:
    "quote.ok ? quote.perGuest : quote.errors": quote.perGuest
  problems: [TS2339]
  result: No. Only one half of the union has a price, so this is TS2339.

- id: two-nights
  file: carry-result.ts
  replace:
    '"9"': '"2"'
  shows: ["Booked as B-1042"]
  result: "To the end: every step gives an `Ok`."

- id: five-nights
  file: carry-result.ts
  replace:
    '"9"': '"5"'
  shows: ["Not booked: declined"]
  result: To `charge`. There is a room, but 600 is declined.

- id: bad-nights
  file: carry-result.ts
  replace:
    '"9"': '"two"'
  shows: ["Not booked: bad number"]
  result: Nowhere. It starts with an `Err`, so neither step is called.
