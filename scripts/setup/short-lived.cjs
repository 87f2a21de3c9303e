// Preloaded into each process of `npm test`. Node 20's optimiser spends more on one this short than it wins back.
if (process.versions.node.startsWith("20.")) {
  const { setFlagsFromString } = process.getBuiltinModule("node:v8");
  for (const flag of ["--no-turbo-inlining", "--interrupt-budget=300000"]) setFlagsFromString(flag);
}
