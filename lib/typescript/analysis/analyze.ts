import { describeSites, findScopes } from "../instrument/sites";
import { findChains } from "../syntax/chains";
import { answerQueries, describeDeclarations } from "./answers";
import { planCopy } from "./copy/plan";
import { describeLinkTypes, findInlays } from "./link-types";
import { findProblems } from "./problems";
import type { Analysis } from "../../report/analysis";
import type { OpenProgram } from "./workspace";

/** Everything that can be said of a program without running it. */
export function analyze(program: OpenProgram): Analysis {
  const { sources, checker } = program;
  // Diagnostics come first: they visit types in source order, which fixes the order in which unions are printed.
  const problems = findProblems(program);
  const chains = findChains(sources);
  const linkTypes = describeLinkTypes(chains, checker);
  return {
    options: program.options,
    problems,
    queries: sources.flatMap((source) => answerQueries(program, source)),
    declarations: sources.flatMap((source) => describeDeclarations(program, source)),
    inlays: findInlays(chains, linkTypes),
    copyPlan: planCopy(program),
    sites: describeSites(chains, findScopes(chains, sources[0]!)),
    linkTypes,
  };
}
