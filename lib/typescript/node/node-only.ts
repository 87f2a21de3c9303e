import path from "node:path";
import type { BuildFailure, Plugin } from "esbuild";

/**
 * Builds again, if need be, with a placeholder for each module that only Node has, so that a package loads and fails
 * only where it uses one. An import that the package guards, or maps for browsers, is no error and is left as it is.
 */
export async function withoutNode<Result>(build: (plugins: Plugin[]) => Promise<Result>): Promise<Result> {
  try {
    return await build([]);
  } catch (failure) {
    const lacking = ((failure as Partial<BuildFailure>).errors ?? []).flatMap(({ text, location, notes }) =>
      location && notes.some((note) => note.text.includes("built into node"))
        ? { specifier: /"(.*)"/.exec(text)![1]!, file: location.file, line: location.line }
        : [],
    );
    if (lacking.length === 0) throw failure;
    return build([placeholders(lacking)]);
  }
}

function placeholders(lacking: { specifier: string; file: string; line: number }[]): Plugin {
  return {
    name: "node-only",
    setup({ onResolve, onLoad, initialOptions }) {
      onResolve({ filter: /^\w/ }, ({ path: asked, importer }) => {
        const found = lacking.find(
          ({ specifier, file }) =>
            specifier === asked && path.resolve(initialOptions.absWorkingDir!, file) === importer,
        );
        if (!found) return;
        const place = `${found.file.replace(/.*node_modules\/|^(\.\.\/)+/, "")}:${found.line}`;
        return {
          path: `This cannot run in a browser: ${place} imports "${asked}", which only Node has.`,
          namespace: "node-only",
        };
      });
      onLoad({ filter: /.*/, namespace: "node-only" }, ({ path: message }) => ({ contents: placeholder(message) }));
    },
  };
}

/** Anything can be read from it, and a class can extend it. Calling any of it throws. */
function placeholder(message: string): string {
  return `
    const refuse = () => { throw new Error(${JSON.stringify(message)}); };
    const make = () => new Proxy(function () {}, {
      get: (target, key) =>
        key === "prototype" ? target.prototype
        : key === Symbol.toPrimitive ? refuse
        : typeof key === "symbol" || key === "then" || key === "__esModule" ? undefined
        : make(),
      apply: refuse,
      construct: refuse,
    });
    // esbuild looks for an export in a copy of the module, and then in the module's prototype.
    module.exports = new Proxy(make(), { getPrototypeOf: make });`;
}
