- file: slug.ts
  replace:
    "\n  .join(\"-\")": ""
  shows: ["const slug: string[]"]

- file: optional-link.ts
  replace:
    "get(2)": "get(1)"
  shows: [ten-quick-suppers]
  lacks: [skipped]

- file: optional-link.ts
  replace:
    "get(2)": "get(2)!"
    "?.to": ".to"
  throws: TypeError
