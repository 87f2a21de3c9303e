- file: shared-step.ts
  replace:
    "string): T {": "string): Tagged {"
  problems: [TS2339]
  shows: ["'add' does not exist"]

- file: shared-step.ts
  replace:
    "string): T {": "string): Tagged {"
    "this: T, ": ""
  problems: [TS2339, TS2683]

- file: self-parameter.ts
  replace:
    "this: Self, title: string): Self": "title: string): this"
  shows: ['"Sunday Set")  : LiveAlbum']
