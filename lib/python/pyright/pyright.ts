import type { Files } from "../../program/files";
import type { Source } from "../syntax/source";
import { exportsOf, type PyrightModules, toSource, type Undeclared } from "./parser";
import type { Evaluator, Position, Stretch } from "./types";

// The package is a language server with no API of its own. Its classes are called directly, which spares the protocol
// and gives the tree and the evaluator. They can change in any release, so only this folder knows them.

/** What the script from node/scripts.ts evaluates to. */
export interface PyrightBundle extends PyrightModules {
  /** The standard library's stubs, by path. */
  typeshed: Record<string, string>;
}

export interface Diagnostic {
  severity: "error" | "warning" | "information";
  rule?: string;
  message: string;
  range: Stretch;
}

export interface CompletionItem {
  label: string;
  kind?: number;
  sortText?: string;
  documentation?: { value: string };
  textEdit?: { range: Stretch; newText: string };
  data?: { autoImportText?: string };
}

export interface Signatures {
  signatures: { label: string; documentation?: { value: string }; parameters?: { label: string }[] }[];
  activeSignature?: number;
  activeParameter?: number | null;
}

/** A program as Pyright has it. It is good until the next is opened. */
export interface OpenProgram {
  sources: Source[];
  evaluator: Evaluator;
  diagnostics(source: Source): Diagnostic[];
  hover(source: Source, position: Position): { contents: { value: string }; range: Stretch } | null;
  /** The item with the label `detailed` comes with its documentation. */
  completions(source: Source, position: Position, detailed?: string): CompletionItem[];
  signatures(source: Source, position: Position): Signatures | undefined;
}

type Open = (files: Files) => OpenProgram;

const severities = ["error", "warning", "information"] as const;
const neverCancelled = { isCancellationRequested: false, onCancellationRequested: () => ({ dispose() {} }) };

/** Returns the function that opens a program. Pyright is set up when the first one is opened. */
export function createPyright(bundle: PyrightBundle, pythonVersion: string): Open {
  let open: Open | undefined;
  return (files) => (open ??= createOpener(exportsOf(bundle), bundle.typeshed, pythonVersion))(files);
}

function createOpener(api: Undeclared, typeshed: PyrightBundle["typeshed"], pythonVersion: string): Open {
  const disk = new api.TestFileSystem(false, { cwd: "/" });
  disk.apply({ ...typeshed, "/program": {} });
  const services = api.createServiceProvider(disk, new api.NullConsole());
  const uriOf = (path: string): unknown => api.Uri.file(path, services);
  const config = new api.ConfigOptions(uriOf("/program"));
  config.initializeTypeCheckingMode("standard");
  config.typeshedPath = uriOf("/typeshed");
  config.defaultPythonVersion = api.PythonVersion.fromString(pythonVersion);
  config.defaultPythonPlatform = "Linux";
  config.autoImportCompletions = false;
  // It has no source for anything, typing_extensions included.
  config.diagnosticRuleSet.reportMissingModuleSource = "none";
  const resolver = new api.ImportResolver(services, config, new api.NoAccessHost());
  const program = new api.Program(resolver, config, services);
  let texts = new Map<string, string>();
  let version = 0;

  function update(next: Map<string, string>): void {
    const gone = [...texts.keys()].filter((path) => !next.has(path));
    const added = [...next.keys()].filter((path) => !texts.has(path));
    if (gone.length === 0 && [...next].every(([path, text]) => texts.get(path) === text)) return;
    // Imports are looked up on the disk, and the text comes from the open file. A file that has gone is emptied but
    // stays open: closing it would also drop the stubs that it imported, which are slow to read again.
    for (const path of gone) disk.unlinkSync(uriOf(path));
    for (const path of added) disk.apply({ [path]: "" });
    if (gone.length + added.length > 0) resolver.invalidateCache();
    const touched = [...gone, ...next.keys()];
    for (const path of touched)
      program.setFileOpened(uriOf(path), ++version, next.get(path) ?? "", { isTracked: true });
    program.markFilesDirty(touched.map(uriOf), true);
    texts = next;
  }

  return (files) => {
    update(new Map(files.map(({ name, text }) => [`/program/${name}`, text])));
    const uris = files.map(({ name }) => uriOf(`/program/${name}`));
    const sources = files.map((file, index) => toSource(file, program.getParseResults(uris[index])));
    const uri = (source: Source): unknown => uris[sources.indexOf(source)];
    const format = "markdown";
    return {
      sources,
      get evaluator() {
        return program.evaluator;
      },
      diagnostics(source) {
        program.analyzeFile(uri(source));
        return (program.getSourceFile(uri(source)).getDiagnostics(config) ?? []).flatMap((found: Undeclared) => {
          const severity = severities[found.category];
          // Pyright indents its explanations with non-breaking spaces.
          const message = found.message.replaceAll("\u00a0", " ");
          return severity ? { severity, rule: found.getRule(), message, range: found.range } : [];
        });
      },
      hover: (source, position) =>
        new api.HoverProvider(program, uri(source), position, format, neverCancelled).getHover(),
      completions(source, position, detailed) {
        const options = { format, snippet: false, lazyEdit: true };
        const provider = new api.CompletionProvider(program, uri(source), position, options, neverCancelled, false);
        // Its public method first reads every stub of the standard library, to offer imports.
        const items: CompletionItem[] = provider._getCompletions()?.toArray() ?? [];
        provider.itemToResolve = items.find(({ label }) => label === detailed);
        if (provider.itemToResolve) provider._getCompletions();
        return items;
      },
      signatures: (source, position) =>
        new api.SignatureHelpProvider(
          ...[program, uri(source), position, format, false, false, undefined],
          ...[services.docStringService(), neverCancelled],
        ).getSignatureHelp(),
    };
  };
}
