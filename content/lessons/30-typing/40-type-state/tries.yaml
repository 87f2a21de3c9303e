- file: required-steps.ts
  replace:
    ".room(\"Garden suite\")\n  .nights(2)": ".nights(2)\n  .room(\"Garden suite\")"
  problems: [TS2684]
  shows: ["line 30 TS2684"]
  lacks: ["line 22 TS2684"]
