- file: cost.ts
  replace:
    "5000": "10000"
  shows: ["10000 × plus: 49995000 copied"]

- file: spoiled-fold.ts
  replace:
    "addInPlace(day)": "addInPlace(day), new Tally()"
  shows: ["week: 16", "Monday: 10"]
