// Prints one sample for the `rules` measure, as JSON.
import { createRequire } from "node:module";
import path from "node:path";
import { build } from "esbuild";
import ts from "typescript";
import { sharedCompiler } from "../eslint-plugin/build.js";
import { readFacts } from "../lib/libraries/node/read-facts";
import { projectRoot } from "../scripts/setup/project.js";

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ["lib.es2022.d.ts"],
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

const base = `export class Base {
  protected tags: string[] = [];
  tag(name: string): this { this.tags.push(name); return this; }
}`;

// Every file uses the same names and base class, which is the worst case for an index.
const FINDINGS_IN_EACH = 3;
const builderFile = (n: number): string => `import { Base } from "./base";
export class Builder${n} extends Base {
  private filters: string[] = [];
  private size = ${n};
  where(filter: string): this { this.filters.push(filter); return this; }
  limit(size: number): Builder${n} { this.size = size; return this; }
  sorted(): Builder${n} {
    const copy = new Builder${n}();
    copy.filters = [...this.filters].sort();
    return copy;
  }
  build(): string { return [...this.tags, ...this.filters, this.size].join(" "); }
}
export function report(names: string[]): string[] {
  const query = new Builder${n}().tag("report").where("active");
  for (const name of names) query.where(name);
  query.sorted();
  const first = query.limit(1);
  const all = query.limit(100);
  return [first.build(), all.build()];
}`;

/** Processor time, so that a busy machine matters less. */
function time(work: () => void): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

type Rules = typeof import("../lib/typescript/rules");

/** Bundled as the plugin bundles them. tsx would name every closure as it is made, which the shipped code does not. */
async function loadRules(): Promise<Rules> {
  const outfile = path.join(projectRoot, ".cache/bench-rules.cjs");
  const entryPoints = [path.join(projectRoot, "lib/typescript/rules/index.ts")];
  await build({
    entryPoints,
    outfile,
    bundle: true,
    packages: "external",
    platform: "node",
    plugins: [sharedCompiler],
  });
  return createRequire(import.meta.url)(outfile);
}

export interface Times {
  checking: number;
  linting: number;
}

function measureOnce(count: number, { findingsIn, rules }: Rules): Times {
  const texts = new Map(Array.from({ length: count }, (_, n) => [`/src/builder${n}.ts`, builderFile(n)]));
  texts.set("/src/base.ts", base);
  const disk = ts.createCompilerHost(options);
  const program = ts.createProgram([...texts.keys()], options, {
    ...disk,
    directoryExists: undefined,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    getSourceFile: (name, version) =>
      texts.has(name) ? ts.createSourceFile(name, texts.get(name)!, version) : disk.getSourceFile(name, version),
  });
  const isReaderFile = (file: ts.SourceFile): boolean => texts.has(file.fileName);
  const facts = readFacts();

  let [errors, findings] = [0, 0];
  const checking = time(() => (errors = program.getSemanticDiagnostics().length));
  const linting = time(() => {
    const context = { program, checker: program.getTypeChecker(), isReaderFile, facts };
    for (const file of program.getSourceFiles().filter(isReaderFile))
      for (const rule of rules) findings += findingsIn(file, rule, context).length;
  });
  if (errors > 0 || findings !== count * FINDINGS_IN_EACH)
    throw new Error(`${count} builder files gave ${errors} errors and ${findings} findings.`);
  return { checking, linting };
}

const rules = await loadRules();
// The first run would mostly time the JavaScript compiler.
measureOnce(100, rules);
console.log(JSON.stringify([measureOnce(100, rules), measureOnce(1000, rules)]));
