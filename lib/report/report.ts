import type { Analysis } from "./analysis";
import { buildChainView } from "./chain/chain-view";
import type { ChainView } from "./chain/types";
import type { Ending, OutputLine, Run } from "./run";

// What the panels show. It is plain data, the same whether the build or the browser made it.

export type TypeReport = Omit<Analysis, "linkTypes">;

export interface RunReport {
  lines: OutputLine[];
  outputCut?: string;
  ending?: Ending;
  chain: ChainView;
}

export function reportTypes({ linkTypes: _, ...types }: Analysis): TypeReport {
  return types;
}

export function reportRun({ lines, outputCut, ending, sites, trace }: Run, analysis?: Analysis): RunReport {
  return { lines: [...lines], outputCut, ending, chain: buildChainView(sites, trace, analysis?.linkTypes) };
}
