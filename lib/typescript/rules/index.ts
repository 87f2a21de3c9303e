import type ts from "typescript";
import { asyncReturnsBuilder } from "./async-returns-builder";
import { changedArgument } from "./changed-argument";
import { discardedResult } from "./discarded-result";
import { nodesOfKind } from "./lookups/file-index";
import { lostChainType } from "./lost-chain-type";
import { missingReturnThis } from "./missing-return-this";
import { overwrittenStep } from "./overwritten-step";
import { preferThisReturn } from "./prefer-this-return";
import { rerunQuery } from "./rerun-query";
import { reusedBuilder } from "./reused-builder";
import type { Finding, Rule, RuleContext } from "./rule";
import { staticLosesSubclass } from "./static-loses-subclass";
import { unawaitedChain } from "./unawaited-chain";

export const rules: readonly Rule[] = [
  preferThisReturn,
  missingReturnThis,
  discardedResult,
  reusedBuilder,
  lostChainType,
  asyncReturnsBuilder,
  unawaitedChain,
  staticLosesSubclass,
  overwrittenStep,
  rerunQuery,
  changedArgument,
];

export function findingsIn(file: ts.SourceFile, rule: Rule, context: RuleContext): Finding[] {
  const findings: Finding[] = [];
  for (const kind of rule.kinds) {
    for (const node of nodesOfKind(file, kind)) {
      const finding = rule.check(node, context);
      if (finding) findings.push(finding);
    }
  }
  return findings;
}
