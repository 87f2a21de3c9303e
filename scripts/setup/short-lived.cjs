// Preloaded into what `npm start` and `npm test` run. Node 20's optimiser spends more on these than it wins back.
if (process.versions.node.startsWith("20.")) {
  const { setFlagsFromString } = module.require("node:v8");
  for (const flag of ["--no-turbo-inlining", "--interrupt-budget=300000"]) setFlagsFromString(flag);
}
