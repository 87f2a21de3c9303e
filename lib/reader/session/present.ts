import type { Analysis, LinkType } from "../../report/analysis";
import { reportRun, reportTypes, typedChain, type TypeReport } from "../../report/report";
import type { Run } from "../../report/run";
import type { Sites } from "../../report/trace";
import type { Findings, SessionState } from "./state";

type Changes = Partial<SessionState>;

/** The changes that show all that is known. */
export function presentAll(shown: SessionState, { analysis, attempt }: Findings): Changes {
  return { ...(analysis && withTypes(shown, analysis)), ...(attempt?.run && withRun(shown, attempt.run, analysis)) };
}

/** While the reader types, only a run that finished is shown, and nothing of code that looks half typed. */
export function presentGoodNews(shown: SessionState, { analysis, typesTrouble, attempt }: Findings): Changes {
  if (typesTrouble || (analysis && hasNewProblems(analysis, shown.types))) return {};
  const run = attempt?.run?.ending?.how === "finished" ? attempt.run : undefined;
  // Rows keep their last types, as the Types panel does, until the checker answers.
  const types = analysis ?? (run && shown.chainTypes && carryTypes(shown.chainTypes, run.sites));
  return {
    ...(analysis && withTypes(shown, analysis)),
    ...(run && types && { ...withRun(shown, run, types), status: "finished", runTrouble: undefined }),
  };
}

function withTypes({ files, typedFiles, ranFiles }: SessionState, analysis: Analysis): Changes {
  if (typedFiles === files) return {};
  return {
    types: reportTypes(analysis),
    typedFiles: files,
    typesTrouble: undefined,
    unrunChain: ranFiles ? undefined : typedChain(analysis),
  };
}

function withRun(shown: SessionState, run: Run, analysis: Analysis | undefined): Changes {
  const { files, ranFiles, chainTypes } = shown;
  // The chain is drawn once, at the end. Code that cannot be built has rows only once it has types.
  if (!run.ending || (run.ending.how === "not-built" && !analysis)) {
    const report = reportRun({ ...run, trace: [] }, analysis);
    return { run: { ...report, chain: shown.run?.chain ?? report.chain } };
  }
  if (shown.run?.ending === run.ending && ranFiles === files && chainTypes === analysis) return {};
  return { run: reportRun(run, analysis), ranFiles: files, chainTypes: analysis, unrunChain: undefined };
}

function hasNewProblems({ problems }: Analysis, shown: TypeReport | undefined): boolean {
  const known = shown?.problems ?? [];
  return problems.length > known.length || problems.some(({ code }) => !known.some((each) => each.code === code));
}

/**
 * Fits an earlier version's types to a program that has only gained calls, which are left without one. Any other change
 * of links may be a half-typed name, and gives nothing.
 */
export function carryTypes(earlier: Analysis, sites: Sites): Analysis | undefined {
  const linkTypes: LinkType[] = [];
  let matched = 0;
  for (const [id, { name, isRead }] of sites.links.entries()) {
    const old = earlier.sites.links[matched];
    if (old?.name === name && old.isRead === isRead) linkTypes[id] = earlier.linkTypes[matched++]!;
    else if (isRead) return undefined;
  }
  return matched === earlier.sites.links.length ? { ...earlier, sites, linkTypes } : undefined;
}
