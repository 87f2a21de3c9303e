import { useMemo } from "react";
import type { SessionState } from "@/lib/reader/session/state";
import type { Problem } from "@/lib/report/analysis";
import type { ChainView } from "@/lib/report/chain/types";
import type { TypeReport } from "@/lib/report/report";
import { findUnknownNames, isUnknownType, withoutUnknownRows } from "@/lib/report/unknown-names";

interface Known {
  unknown: Map<string, Problem>;
  types: TypeReport | undefined;
  chain: ChainView | undefined;
}

/** The names that the code lacks, and its types and rows without all that is unknown because of them. */
export function useUnknownNames({ types, typedFiles = [], run, unrunChain }: SessionState): Known {
  const chain = unrunChain ?? run?.chain;
  const unknown = useMemo(() => findUnknownNames(typedFiles, types?.problems ?? []), [typedFiles, types]);
  const lacksNames = unknown.size > 0;
  return {
    unknown,
    types: useMemo(
      () =>
        lacksNames && types ? { ...types, inlays: types.inlays.filter(({ text }) => !isUnknownType(text)) } : types,
      [lacksNames, types],
    ),
    chain: useMemo(() => (lacksNames && chain ? withoutUnknownRows(chain) : chain), [lacksNames, chain]),
  };
}
