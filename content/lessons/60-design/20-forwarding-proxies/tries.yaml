- id: bind
  file: stand-in.ts
  replace:
    "(row) => current.add(row)": "current.add.bind(current)"
  shows: ["Saved for Ada"]
  result: No. That reads `current` once, and Ada gets the order again.

- id: list-close
  file: listed-methods.ts
  replace:
    '"commit"]': '"commit", "close"]'
  problems: [TS2345]
  result: "`close` is now forwarded, and its error has gone."

- id: misspell
  file: listed-methods.ts
  replace:
    '"commit"]': '"commit", "clsoe"]'
  problems: [TS2345, TS2820]
  result: The list itself does not compile.

- id: no-session
  file: listed-methods.ts
  replace:
    "current = new Session(\"Grace\");\n\n": ""
  problems: [TS2339, TS2345]
  throws: Error
  shows: ["add()"]
  result: The recipe throws an error that names the method.
  panel: chain
