import { pathToFileURL } from "node:url";
import type { ESLint, Linter, Rule as ESLintRule } from "eslint";
import type ts from "typescript";
import { parser } from "typescript-eslint";
import type { ChainFacts } from "../../lib/libraries/types";
import { findingsIn, rules } from "../../lib/typescript/rules";
import type { Finding, Rule } from "../../lib/typescript/rules/rule";
import { name, version } from "../package.json";
import { contextFor } from "./context";
import { mayBeUsedElsewhere } from "./dependents";
import { teamFacts } from "./settings";

export type Plugin = ESLint.Plugin & { configs: Record<"recommended" | "javascript", Linter.Config> };

interface ParserServices {
  program?: ts.Program | null;
  esTreeNodeToTSNodeMap?: { get(node: unknown): ts.SourceFile | undefined };
}

const NEEDS_TYPES =
  "The return-this rules need type information, and this file was parsed without it. In eslint.config.js, set " +
  "languageOptions: { parserOptions: { projectService: true } }, and list the file in a tsconfig.json.";

/** The files that have been told so, since once is enough. */
const toldOfTypes = new WeakSet<object>();

export function createPlugin(facts: readonly ChainFacts[], docsPath: string): Plugin {
  const docs = pathToFileURL(docsPath).href;
  const plugin = {
    meta: { name, version, namespace: "return-this" },
    rules: Object.fromEntries(rules.map((rule) => [rule.name, adapt(rule, facts, docs)])),
  };
  const recommended: Linter.Config = {
    name: "return-this/recommended",
    files: ["**/*.{ts,tsx,mts,cts}"],
    languageOptions: { parser },
    plugins: { "return-this": plugin },
    rules: Object.fromEntries(rules.map((rule) => [`return-this/${rule.name}`, rule.level ?? "error"])),
  };
  // Apart from `recommended`, since a TypeScript project seldom lists its JavaScript files in tsconfig.json.
  const javascript: Linter.Config = {
    ...recommended,
    name: "return-this/javascript",
    files: ["**/*.{js,jsx,mjs,cjs}"],
    // Tools' settings are seldom in tsconfig.json, and a file that is not cannot be parsed with types.
    ignores: ["**/*.config.{js,mjs,cjs}"],
  };
  // ESLint refuses two objects under one plugin name, so this must stay the object that the config holds.
  return Object.assign(plugin, { configs: { recommended, javascript } });
}

function adapt(rule: Rule, facts: readonly ChainFacts[], docs: string): ESLintRule.RuleModule {
  return {
    meta: {
      type: "problem",
      docs: { description: rule.description, url: `${docs}#${rule.name}`, recommended: true },
      fixable: rule.fixes === "types" ? "code" : undefined,
      hasSuggestions: rule.fixes !== undefined,
      schema: [],
    },
    create: (eslint) => ({
      Program(root) {
        const { sourceCode } = eslint;
        const { program, esTreeNodeToTSNodeMap }: ParserServices = sourceCode.parserServices ?? {};
        const file = esTreeNodeToTSNodeMap?.get(root);
        if (!program || !file) {
          if (!toldOfTypes.has(sourceCode)) eslint.report({ loc: { line: 1, column: 0 }, message: NEEDS_TYPES });
          toldOfTypes.add(sourceCode);
          return;
        }
        const context = contextFor(program, facts, teamFacts(eslint.settings));
        if (!context.isReaderFile(file)) return;
        for (const { node, message, fix } of findingsIn(file, rule, context)) {
          const loc = { start: sourceCode.getLocFromIndex(node.getStart()), end: sourceCode.getLocFromIndex(node.end) };
          const isSafe = rule.fixes === "types" && !mayBeUsedElsewhere(node, program, eslint.cwd);
          eslint.report({ loc, message, ...offer(fix, isSafe, file) });
        }
      },
    }),
  };
}

/** `--fix` applies a fix that is safe. Any other is a suggestion, which someone has to choose. */
function offer(
  fix: Finding["fix"],
  isSafe: boolean,
  file: ts.SourceFile,
): Pick<ESLintRule.ReportDescriptor, "fix" | "suggest"> {
  // ESLint edits one file at a time, and half of a fix would break the build.
  if (!fix || fix.edits.some((edit) => edit.file !== file)) return {};
  const edit: ESLintRule.ReportFixer = () => fix.edits.map(({ start, end, text }) => ({ range: [start, end], text }));
  return isSafe ? { fix: edit } : { suggest: [{ desc: fix.title, fix: edit }] };
}
