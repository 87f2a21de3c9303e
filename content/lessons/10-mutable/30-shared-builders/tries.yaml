- file: sort.ts
  replace:
    ".sort(": ".toSorted("
  shows: ["lowest first: [ 40, 90, 250 ]", "as entered: [ 250, 40, 90 ]"]
  lacks: ["same object"]

- file: sort.ts
  replace:
    "const totals =": "const totals: readonly number[] ="
    ".sort((a, b) => b": ".toSorted((a, b) => b"
  problems: [TS2339, TS7006]
  shows: ["'sort' does not exist"]
  lacks: ["'toSorted' does not exist"]
