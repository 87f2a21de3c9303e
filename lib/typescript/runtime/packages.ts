import { findEntry, lackingPackageMessage, type Package } from "../../libraries/packages";
import type { Describe, Looking } from "../../libraries/types";
import { liveSource, preview } from "../../sandbox/watch/preview";
import { createLooking, type PrivateReader } from "./looking";
import { isProxy } from "./proxies";
import { addDescriber, describe, type Describer } from "./trace/describers";
import { registerPrivateReader } from "./trace/hidden-state";
import { reader } from "./trace/reader";

type Require = (specifier: string) => unknown;

/** What a package's script evaluates to. Nothing of the package runs until an entry is called. */
export type PackageScript = (
  require: Require,
  revealPrivates: (owner: { prototype: object }, reader: PrivateReader) => void,
) => { entries: Record<string, () => unknown>; describe?: Describe };

/** Filled in when the sandbox is bundled. */
declare const PACKAGES: Package[];

const evaluate = eval;

/** Returns the function by which a program reaches the packages, and the modules that the sandbox itself provides. */
export function createRequire(scripts: Record<string, string>, provided: Record<string, unknown>): Require {
  const loaded = new Map(Object.entries(provided));
  let entries: Record<string, () => unknown> | undefined;

  function open(script: string): Record<string, () => unknown> {
    const privateReaders = new WeakMap<object, PrivateReader>();
    const look = createLooking(Object.values(scripts), privateReaders, showValue);
    const opened = (evaluate(script) as PackageScript)(require, (owner, readPrivates) => {
      privateReaders.set(owner.prototype, readPrivates);
      registerPrivateReader(owner, readPrivates);
    });
    if (opened.describe)
      addDescriber(describerOf(opened.describe, look, () => require(Object.keys(opened.entries)[0]!)));
    return opened.entries;
  }

  function require(specifier: string): unknown {
    if (!loaded.has(specifier)) {
      entries ??= Object.assign({}, ...Object.values(scripts).map(open));
      const entry = findEntry(entries!, specifier);
      loaded.set(specifier, entry ? withDefault(entry()) : lackingModule(specifier));
    }
    return loaded.get(specifier);
  }
  return require;
}

function describerOf(describeValue: Describe, look: Looking, firstEntry: () => unknown): Describer {
  return (value) => {
    // Loading an entry can have effects, such as Zod's choice of language, so it is done only for a describer that asks.
    const description = describeValue(value, look, describeValue.length > 2 ? firstEntry() : undefined);
    if (!description?.fields) return description && { name: description.name };
    const fields = Object.entries(description.fields).filter((field): field is [string, string] => Boolean(field[1]));
    return {
      ...description,
      fields: Object.fromEntries(fields),
      partial: fields.some(([, text]) => text.includes("…")),
    };
  };
}

const live = liveSource(reader);
let nesting = 0;

/** One library's value can hold another's. */
function showValue(value: unknown): string {
  if (typeof value !== "object" || !value || isProxy(value)) return preview(live, value);
  if (nesting > 3) return "…";
  nesting++;
  try {
    const described = describe(value);
    return described
      ? `${described.name} ${Object.values(described.fields ?? ["…"]).join(", ")}`.trim()
      : preview(live, value);
  } finally {
    nesting--;
  }
}

/** In Node, most packages can also be imported whole as a default, and the checker allows it. */
function withDefault(exports: unknown): unknown {
  const isModule = typeof exports === "object" && exports && Object.hasOwn(exports, "__esModule");
  if (isModule && !("default" in exports) && Object.isExtensible(exports))
    Object.defineProperty(exports, "default", { value: exports });
  return exports;
}

/** Stands for a package that the site lacks, so that the program runs as far as it can without it. */
function lackingModule(specifier: string): object {
  const refuse = (): never => {
    throw new Error(lackingPackageMessage(specifier, PACKAGES));
  };
  return new Proxy(function () {}, {
    // esbuild looks for an export in a copy of the module, and then in the module's prototype.
    getPrototypeOf: () => new Proxy({}, { get: (_, key) => (key === "then" ? undefined : refuse()) }),
    get: (_, key) => key === "__esModule" || refuse(),
    apply: refuse,
    construct: refuse,
  });
}
