import { asyncReturnsBuilder } from "./async-returns-builder";
import { filesReachableFrom } from "./lookups/reader-code";
import { discardedResult } from "./discarded-result";
import { missingReturnThis } from "./missing-return-this";
import { preferThisReturn } from "./prefer-this-return";
import type { Rule, RuleContext } from "./rule";
import { staticLosesSubclass } from "./static-loses-subclass";
import { unawaitedChain } from "./unawaited-chain";

export const rules: readonly Rule[] = [
  preferThisReturn,
  missingReturnThis,
  discardedResult,
  asyncReturnsBuilder,
  unawaitedChain,
  staticLosesSubclass,
].map(withReaderFiles);

function withReaderFiles(rule: Rule): Rule {
  return {
    name: rule.name,
    check(node, context) {
      if (context.readerFiles) return rule.check(node, context);
      const completed: RuleContext = {
        checker: context.checker,
        isReaderFile: context.isReaderFile,
        // Most nodes are turned away before anything asks.
        get readerFiles() {
          return filesReachableFrom(node.getSourceFile(), context);
        },
      };
      return rule.check(node, completed);
    },
  };
}
