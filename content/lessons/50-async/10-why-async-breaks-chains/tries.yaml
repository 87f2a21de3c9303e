- id: hide-promise
  file: broken-link.ts
  replace:
    "Promise<this>": this
  problems: [TS1064]
  throws: TypeError
  result: "That is TS1064: an async method must be declared to return a `Promise`. `Promise<this>` is the right type."

- id: await-load
  file: missing-await.ts
  replace:
    photo.load: "await photo.load"
  shows: ["uploaded at 500px"]
  result: The photo is loaded first, and goes up at 500 pixels.
