import path from "node:path";
import { fileURLToPath } from "node:url";
import { readyMade } from "../../program/node/ready-made";
import { inspectModule, npmNameOf, type Package } from "../packages";
import { type FactsFile, readFactsFiles } from "./read-facts";

/** Where a package's script and types come from. */
export interface PackageSource extends Package {
  /** The folder whose node_modules it is found in. */
  resolveFrom: string;
  factsFile?: FactsFile;
  /** For an entry that no package provides as it is: the CommonJS code that does. */
  shims?: Record<string, string>;
  /** Declaration files that declare the entries themselves, in place of theirs. */
  ambientTypes?: string[];
  /** It runs before programs, which cannot import it. */
  isSetUp?: boolean;
  /** A team's package: its folder, and for each entry the specifier or file that provides it. */
  team?: { root: string; entries: Record<string, string> };
}

export const projectRoot = fileURLToPath(new URL("../../../", import.meta.url));
/** An installed package has its libraries ready-made, and must not take a team's copy of one for its own. */
const resolveFrom = readyMade ? path.parse(projectRoot).root : projectRoot;

// The port of util prints as Node 8 did, so printing is left to the code that the console uses.
const util = `
const { format, formatWithOptions, inspect, stripVTControlCharacters } = require("${inspectModule}");
function isDeepStrictEqual(a, b) {
  return require("assert/build/internal/util/comparisons").isDeepStrictEqual(a, b);
}
module.exports = Object.assign({}, require("util/"), { TextDecoder, TextEncoder, isDeepStrictEqual },
  { format, formatWithOptions, inspect, stripVTControlCharacters });`;

/** Node's modules, from their browser ports. A final slash asks for the npm package of that name. */
const ports: Record<string, Record<string, string>> = {
  events: { events: `module.exports = require("events/");` },
  assert: {
    assert: `module.exports = require("assert/");`,
    "assert/strict": `module.exports = require("assert/").strict;`,
  },
  util: { util },
};

function portSource([id, modules]: [string, Record<string, string>]): PackageSource {
  const names = Object.keys(modules);
  const aliases = names.map((name) => [`node:${name}`, `module.exports = require("shim:${name}");`]);
  const shims = { ...modules, ...Object.fromEntries(aliases) };
  const ambientTypes = names.map((name) => `@types/node/${name}.d.ts`);
  return { id, entries: Object.keys(shims), needs: [], resolveFrom, shims, ambientTypes };
}

function librarySources(factsFile: FactsFile): PackageSource[] {
  const { entries = [], extras = [] } = factsFile.facts;
  const common = { resolveFrom, factsFile };
  return [
    ...[...new Set(entries.map(npmNameOf))].map((id) => ({
      id,
      entries: entries.filter((entry) => npmNameOf(entry) === id),
      needs: [],
      ...common,
    })),
    ...extras.map((entry) => ({ id: entry, entries: [entry], needs: [npmNameOf(entry)], ...common })),
  ];
}

export function stockSources(): PackageSource[] {
  return [...readFactsFiles().flatMap(librarySources), ...Object.entries(ports).map(portSource)];
}
