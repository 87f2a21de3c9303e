- file: contract.ts
  replace:
    "(target: C): C": "(target: Collector<string>): Collector<string>"
  problems: [TS2339, TS2345]
  shows: ["'hosts' does not exist"]
