import type { Language } from "../language";
import { emptyRun } from "../report/run";
import { Interpreters } from "./interpreters";
import type { PythonCode } from "./protocol";
import type { Toolchain } from "./toolchain";

export function createPython(tools: Toolchain): Language<PythonCode> {
  let interpreters: Interpreters | undefined;

  async function prepare(): Promise<Interpreters> {
    const host = await tools.workerHost();
    interpreters ??= new Interpreters(host);
    await interpreters.ready();
    return interpreters;
  }

  return {
    analyze: (files) => tools.ask("analyze", files),
    async compile(files, trace) {
      const { sites, plan } = trace ? await tools.plan(files) : { sites: emptyRun().sites, plan: undefined };
      return { sites, code: { files: files.map(({ name, text }) => ({ name, text })), plan } };
    },
    prepare,
    async load(code) {
      const ready = await prepare();
      return (onEvent) => ready.run(code, onEvent);
    },
    listChecks: () => Promise.reject(new Error("Exercises are written in TypeScript.")),
    assist: {
      hover: (...place) => tools.ask("hover", ...place),
      completions: (...place) => tools.ask("completions", ...place),
      completionDetails: (...place) => tools.ask("completionDetails", ...place),
      signatureHelp: (...place) => tools.ask("signatureHelp", ...place),
    },
  };
}
