- id: swap
  file: required-steps.ts
  replace:
    ".room(\"Garden suite\")\n  .nights(2)": ".nights(2)\n  .room(\"Garden suite\")"
  problems: [TS2684]
  shows: ["line 30 TS2684"]
  lacks: ["line 22 TS2684"]
  result: No. The first chain still compiles, and the only error is the one in the second.

- id: use-done
  file: unused-parameter.ts
  replace:
    "<Done> {\n": "<Done> {\n  declare private readonly done: Done;\n\n"
  problems: [TS2684]
  shows: ["'nights' is missing"]
  result: Bookings now differ in a member, and the missing `nights` is TS2684 again.

- id: once
  file: only-once.ts
  replace:
    "\n  .room(\"Loft\")": ""
  shows: ["room: 'Garden suite'"]
  result: With one room, it compiles.
