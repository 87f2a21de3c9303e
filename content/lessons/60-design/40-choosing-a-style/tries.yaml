- id: room-last
  file: acts-at-the-end.ts
  replace:
    "\n  .room(\"the library\")": ""
    ".send()": ".room(\"the library\")\n  .send()"
  shows: ["Mail to Ada: we meet in the library"]
  result: No. `room` can go anywhere before `send`.

- id: cut
  file: long-chain.ts
  replace:
    "const doorSign =": "const guests ="
    ".toSorted()": ".toSorted();\n\nconst doorSign = guests"
  shows: [ADA AND GRACE]
  result: The sign is the same. The list now has a name, and you can log it or test it.
