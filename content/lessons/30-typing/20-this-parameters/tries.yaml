- id: return-tagged
  file: shared-step.ts
  replace:
    "string): T {": "string): Tagged {"
  problems: [TS2339]
  shows: ["'add' does not exist"]
  result: It loses `add`, since a `Tagged` has only tags.

- id: no-this
  file: shared-step.ts
  replace:
    "string): T {": "string): Tagged {"
    "this: T, ": ""
  problems: [TS2339, TS2683]
  result: The compiler no longer knows what `this` is, and reports TS2683.

- id: plain-this
  file: self-parameter.ts
  replace:
    "this: Self, title: string): Self": "title: string): this"
  shows: ['"Sunday Set")  : LiveAlbum']
  result: The second row is now a `LiveAlbum`, and `Self` has nothing left to do.

- id: call-method
  file: tied.ts
  replace:
    copy.queue: copy.add
  shows: ["copy [ 'Footprints' ]"]
  result: Yes. A method takes its receiver from each call, so the song goes to the copy.
