- id: to-sorted
  file: sort.ts
  replace:
    ".sort(": ".toSorted("
  shows: ["lowest first: [ 40, 90, 250 ]", "as entered: [ 250, 40, 90 ]"]
  lacks: ["same object"]
  result: Each row now gives another object, and all three lines are right.

- id: read-only
  file: sort.ts
  replace:
    "const totals =": "const totals: readonly number[] ="
    ".sort((a, b) => b": ".toSorted((a, b) => b"
  problems: [TS2339, TS7006]
  shows: ["'sort' does not exist"]
  lacks: ["'toSorted' does not exist"]
  result: A `readonly` array has `toSorted`, and no `sort`.

- id: same-array
  file: cloned-base.ts
  replace:
    "[...this.conditions]": this.conditions
  shows: ["total < 100 AND total >= 100"]
  result: There are three queries and one array, so the bug is back.
