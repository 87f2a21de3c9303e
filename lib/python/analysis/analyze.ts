import type { Analysis } from "../../report/analysis";
import { describeSites } from "../instrument/plan";
import type { OpenProgram } from "../pyright/pyright";
import { findChains } from "../syntax/chains";
import { answerQueries, answerReveals, describeDeclarations } from "./answers";
import { describeLinkTypes, findInlays } from "./link-types";
import { findProblems } from "./problems";

/** Everything that can be said of a program without running it. */
export function analyze(program: OpenProgram): Analysis {
  const { sources } = program;
  // Diagnostics come first: Pyright reports a fault only when it first works out the type.
  const diagnostics = sources.map((source) => program.diagnostics(source));
  const chains = findChains(sources);
  const linkTypes = describeLinkTypes(chains, program);
  return {
    problems: sources.flatMap((source, index) => findProblems(program, source, diagnostics[index]!)),
    queries: sources.flatMap((source, index) =>
      [...answerQueries(program, source), ...answerReveals(diagnostics[index]!, source)].sort(
        (a, b) => a.commentLine - b.commentLine,
      ),
    ),
    declarations: sources.flatMap((source) => describeDeclarations(program, source)),
    inlays: findInlays(chains, linkTypes),
    linkTypes,
    sites: describeSites(chains, sources[0]!),
  };
}
