export const limits = {
  sourceBytes: 500_000,
  files: 20,
  runMs: 10_000,
  outputLines: 5_000,
  outputBytes: 1_000_000,
  linkRecords: 2_000,
  /** How many passes of a link in a loop are kept in full. */
  passesPerLink: 5,
  checkerMs: 10_000,
  progressFileBytes: 10_000_000,
} as const;
