- file: stand-in.ts
  replace:
    "(row) => current.add(row)": "current.add.bind(current)"
  shows: ["Saved for Ada"]

- file: listed-methods.ts
  replace:
    '"commit"]': '"commit", "close"]'
  problems: [TS2345]

- file: listed-methods.ts
  replace:
    '"commit"]': '"commit", "clsoe"]'
  problems: [TS2345, TS2820]

- file: listed-methods.ts
  replace:
    'current = new Session("Grace");': ""
  problems: [TS2339, TS2345]
  throws: Error
  shows: ["add()"]
