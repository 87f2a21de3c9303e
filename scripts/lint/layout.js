import { isBuiltin } from "node:module";
import { fromRoot, importsOf } from "./imports.js";

/** From the ground up. Each may import only those before it. */
export const layers = [
  ...[
    "program",
    "report",
    "language.ts",
    "highlight",
    "sandbox",
    "libraries",
    "typescript",
    "python",
    "engine",
    "course",
    "reader",
  ].map((name) => `lib/${name}`),
  ...[
    "ui",
    "course",
    "code",
    "chain",
    "panels",
    "example",
    "exercise",
    "playground",
    "embed",
    "lesson",
    "progress",
    "offline",
    "search",
    "site",
  ].map((name) => `components/${name}`),
  "app",
];

/** Only a host, in `node/` or `browser/`, and the build may name a language. */
const knowsNoLanguage = /^(lib\/(engine\/[^/]+$|reader\/)|components\/)/;
const languageFolder = /^lib\/(typescript|python)\//;

/** Whatever these import reaches the page too. Workers and the editor's bundle are built apart. */
const runsInPage = /^lib\/(reader|sandbox\/page|engine\/browser)\/(?!.*-worker\.ts$)/;
const compilers = /^(typescript|esbuild|esbuild-wasm|pyodide|browser-basedpyright)(\/|$)/;

/** @param {string} file */
const layerOf = (file) => layers.findIndex((layer) => file === layer || file.startsWith(`${layer}/`));

/**
 * @param {(name: string, text: string) => ((found: import("./imports.js").Import) => string | undefined) | undefined} judge
 * @returns {import("eslint").Rule.RuleModule}
 */
function importRule(judge) {
  return {
    create: (context) => ({
      Program() {
        const { sourceCode } = context;
        const name = fromRoot(context.filename);
        const problemWith = judge(name, sourceCode.text);
        for (const found of problemWith ? importsOf(name, sourceCode.text) : []) {
          const message = problemWith?.(found);
          if (message) context.report({ loc: sourceCode.getLocFromIndex(found.position), message });
        }
      },
    }),
  };
}

/** @type {Map<string, import("./imports.js").Import[]>} */
const parsed = new Map();

/**
 * The imports that lead from this one to a Node module or a compiler, if any do.
 * @param {import("./imports.js").Import} found
 * @returns {string[] | undefined}
 */
function wayOutOfPage({ specifier, isTypeOnly, file }, seen = new Set()) {
  if (isTypeOnly) return undefined;
  if (!file) return isBuiltin(specifier) || compilers.test(specifier) ? [specifier] : undefined;
  if (seen.has(file) || !/\.[jt]sx?$/.test(file)) return undefined;
  seen.add(file);
  if (!parsed.has(file)) parsed.set(file, importsOf(file));
  for (const next of parsed.get(file) ?? []) {
    const way = wayOutOfPage(next, seen);
    if (way) return [file, ...way];
  }
}

export const layoutPlugin = {
  rules: {
    order: importRule((name) => ({ file }) => {
      if (!file || file.startsWith(".generated/")) return;
      const unplaced = [name, file].find((each) => layerOf(each) < 0);
      if (unplaced) return `${unplaced} is in no layer. The layers are listed in scripts/lint/layout.js.`;
      if (layerOf(file) > layerOf(name))
        return `${layers[layerOf(name)]} may not import ${layers[layerOf(file)]}, which is built on it.`;
      if (knowsNoLanguage.test(name) && languageFolder.test(file))
        return `${name} should reach a language only through lib/language.ts.`;
    }),
    page: importRule((name, text) => {
      if (!runsInPage.test(name) && !/^["']use client["']/.test(text)) return;
      return (found) => {
        const way = wayOutOfPage(found);
        return way && `This file runs in the page, which has no Node modules and no compiler: ${way.join(" → ")}.`;
      };
    }),
  },
};
