- file: broken-link.ts
  replace:
    "Promise<this>": this
  problems: [TS1064]
  throws: TypeError

- file: missing-await.ts
  replace:
    photo.load: "await photo.load"
  shows: ["uploaded at 500px"]
