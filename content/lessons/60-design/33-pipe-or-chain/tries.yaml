- id: map-first
  file: piped.ts
  replace:
    "  top(2),\n  map((score) => `${score} points`),": "  map((score) => `${score} points`),\n  top(2),"
  result: It refuses, because `top` takes numbers and would be given strings.
  problems: [TS2345]

- id: annotate
  file: inference.ts
  replace:
    "const names = map((player)": "const names = map((player: Player)"
  result: Now `names` is a step from players to strings, and fits any pipe that has them.
  shows: ["Step<Player[], string[]>"]

- id: no-subscribe
  file: observable.ts
  replace:
    "\n  .subscribe((line) => console.log(line))": ""
  result: Nothing is printed. An observable does no work until something subscribes.
  problems: [unawaited-chain]
  lacks: ["Best so far: 40"]
