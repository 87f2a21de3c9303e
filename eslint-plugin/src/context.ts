import path from "node:path";
import ts from "typescript";
import type { ChainFacts } from "../../lib/libraries/types";
import type { RuleContext } from "../../lib/typescript/rules/rule";

const contexts = new WeakMap<ts.Program, Map<string, RuleContext>>();

/** The same one for every file and rule, so that a program is indexed once. */
export function contextFor(
  program: ts.Program,
  stock: readonly ChainFacts[],
  team: readonly ChainFacts[],
): RuleContext {
  const byFacts = contexts.get(program) ?? new Map<string, RuleContext>();
  const key = JSON.stringify(team);
  const context = byFacts.get(key) ?? {
    program,
    checker: program.getTypeChecker(),
    isReaderFile: (file) => !file.isDeclarationFile && !file.fileName.includes("/node_modules/"),
    // The first to name a type holds, so a team can correct ours.
    facts: [...team, ...stock],
    linkedPackageOf: (file) => (team.length > 0 ? packageAround(file.fileName) : undefined),
  };
  contexts.set(program, byFacts.set(key, context));
  return context;
}

function packageAround(fileName: string): string | undefined {
  const manifest = ts.findConfigFile(path.dirname(fileName), ts.sys.fileExists, "package.json");
  return manifest && ts.readConfigFile(manifest, ts.sys.readFile).config?.name;
}
