import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const { resolve } = createRequire(import.meta.url);

export const pyrightFile = resolve("browser-basedpyright/dist/pyright.worker.js");

/** An expression for a `PyrightBundle`. It leaves out the stubs of packages that no program here can import. */
export function readPyrightScript(): string {
  const text = readFileSync(pyrightFile, "utf8");
  const stubsStart = text.indexOf('"/typeshed/stubs/');
  const stubsEnd = text.indexOf('"/typeshed/stdlib/');
  const before = text.slice(0, stubsStart);
  // webpack's names: `n` holds the modules that are loaded, and `t` loads one.
  const typeshed = /(\d+)\(e\)\{e\.exports=\{$/.exec(before.slice(0, before.indexOf('"/typeshed/')).slice(-40))?.[1];
  const end = text.lastIndexOf("})();");
  if (!typeshed || stubsEnd < stubsStart || !text.includes(",n={};function t(r)"))
    throw new Error("browser-basedpyright is not laid out as its pinned version is.");
  const handOver = `;return{modules:Object.values(n),typeshed:t(${typeshed})}})()`;
  // It would listen for the messages of a language client.
  return `((self)=>(${before}${text.slice(stubsEnd, end)}${handOver}))({addEventListener(){}})`;
}

/** The script that turns a worker into an interpreter. In the browser it holds Pyodide's JavaScript too. */
export function buildInterpreterScript(host: "node" | "browser"): string {
  const { info } = JSON.parse(readFileSync(resolve("pyodide/pyodide-lock.json"), "utf8"));
  const { outputFiles } = buildSync({
    entryPoints: [fileURLToPath(new URL(`../runtime/${host}-worker.ts`, import.meta.url))],
    bundle: true,
    write: false,
    target: "es2022",
    platform: host,
    format: host === "node" ? "iife" : "esm",
    external: ["node:*", "ws"],
    define: { LOCK_FILE: JSON.stringify(JSON.stringify({ info, packages: {} })) },
    // Pyodide relies on the names of its classes and functions.
    minifyWhitespace: true,
    legalComments: "none",
    logLevel: "error",
  });
  return `${outputFiles[0]!.text}\n//# sourceURL=python.js`;
}
