- id: double
  file: cost.ts
  replace:
    "5000": "10000"
  shows: ["10000 × plus: 49995000 copied"]
  result: "Twice the steps is four times the copying: almost 50 million items."

- id: start
  file: spoiled-fold.ts
  replace:
    "addInPlace(day)": "addInPlace(day), new Tally()"
  shows: ["week: 16", "Monday: 10"]
  result: The running total is now a tally of its own, and Monday is left alone.
