import type ts from "typescript";
import { asyncReturnsBuilder } from "./async-returns-builder";
import { discardedResult } from "./discarded-result";
import { nodesOfKind } from "./lookups/file-index";
import { lostChainType } from "./lost-chain-type";
import { missingReturnThis } from "./missing-return-this";
import { preferThisReturn } from "./prefer-this-return";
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
