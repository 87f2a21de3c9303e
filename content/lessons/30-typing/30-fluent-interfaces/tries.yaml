- id: no-c
  file: contract.ts
  replace:
    "<C extends Collector<string>>(target: C): C": "(target: Collector<string>): Collector<string>"
  problems: [TS2339, TS2345]
  shows: ["'hosts' does not exist"]
  result: The helper returns a plain `Collector<string>`, and `hosts` is lost again.
