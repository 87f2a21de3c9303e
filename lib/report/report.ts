import type { Analysis } from "./analysis";
import { buildChainView } from "./chain/chain-view";
import type { ChainView } from "./chain/types";
import { addFlow } from "./flow/add-flow";
import type { Ending, OutputLine, Run } from "./run";

// What the panels show. It is plain data, the same whether the build or the browser made it.

export type TypeReport = Omit<Analysis, "linkTypes" | "sites">;

export interface RunReport {
  lines: OutputLine[];
  outputCut?: string;
  ending?: Ending;
  chain: ChainView;
}

export function reportTypes({ linkTypes: _, sites: __, ...types }: Analysis): TypeReport {
  return types;
}

export function reportRun({ lines, outputCut, ending, sites, trace }: Run, analysis?: Analysis): RunReport {
  const isUnbuilt = ending?.how === "not-built" && analysis;
  const isOver = ending !== undefined && !["stopped", "timed-out", "crashed"].includes(ending.how);
  const chain = isUnbuilt
    ? typedChain(analysis)
    : addFlow(buildChainView(sites, trace, analysis?.linkTypes, lines), sites, trace, isOver);
  return { lines: [...lines], outputCut, ending, chain };
}

/** The rows of a program that has not run, with their types. */
export function typedChain({ sites, linkTypes }: Analysis): ChainView {
  return buildChainView(sites, [], linkTypes);
}
