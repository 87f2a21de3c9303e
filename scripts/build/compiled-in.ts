export interface CompiledPart {
  name: string;
  /** An SPDX identifier. */
  licence: string;
  copyright: string;
}

/** Other projects inside a package's binary or ready-made bundle, which its own licence files do not mention. */
export const compiledIn: Record<string, CompiledPart[]> = {
  "esbuild-wasm": [
    { name: "Go's runtime and libraries", licence: "BSD-3-Clause", copyright: "Copyright The Go Authors." },
  ],
  "@shikijs/engine-oniguruma": [
    { name: "vscode-oniguruma", licence: "MIT", copyright: "Copyright Microsoft Corporation." },
    { name: "Oniguruma", licence: "BSD-2-Clause", copyright: "Copyright K. Kosako." },
  ],
  "@shikijs/langs": [
    {
      name: "the grammars TypeScript-TmLanguage and MagicPython",
      licence: "MIT",
      copyright: "Copyright Microsoft Corporation, and MagicStack Inc.",
    },
  ],
  "monaco-editor": [
    { name: "DOMPurify", licence: "Apache-2.0", copyright: "Copyright Cure53 and other contributors." },
  ],
  pyodide: [
    {
      name: "CPython and its standard library",
      licence: "Python-2.0.1",
      copyright: "Copyright Python Software Foundation.",
    },
    { name: "Emscripten's runtime", licence: "MIT", copyright: "Copyright the Emscripten authors." },
  ],
  "browser-basedpyright": [{ name: "typeshed", licence: "Apache-2.0", copyright: "Copyright its contributors." }],
};
