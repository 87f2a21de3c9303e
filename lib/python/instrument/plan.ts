import type { ChainSite, LinkSite, Scope, Sites } from "../../report/trace";
import type { PlannedLink } from "../protocol";
import { ancestorsOf, is, type Node } from "../pyright/nodes";
import { type Chain, findChains } from "../syntax/chains";
import type { Source } from "../syntax/source";
import type { Step } from "../syntax/steps";
import { shorten } from "../../report/shorten";

export interface Planned {
  sites: Sites;
  plan: PlannedLink[];
}

const encoder = new TextEncoder();
const words = {
  promise: "coroutine",
  threw: "raised",
  fulfilled: "finished",
  rejected: "failed",
  thenable: "__await__",
};

/** Finds the links. They are rewritten in the sandbox, as a tree, so that every line and column stays where it was. */
export function planLinks(sources: readonly Source[]): Planned {
  const chains = findChains(sources);
  const sites = describeSites(chains, sources[0]!);
  const plan = chains.flatMap(({ source, steps }, chain) =>
    steps.map(({ kind, name, start, specials }): PlannedLink => {
      const line = source.lineAt(start);
      const column = encoder.encode(source.text.slice(source.lineStart(line), start)).length;
      return { kind, name, specials, scope: sites.chains[chain]!.scope, file: source.name, line, column };
    }),
  );
  return { sites, plan };
}

export function describeSites(chains: readonly Chain[], entry: Source): Sites {
  const written = chains.map((chain) => describeChain(chain, entry));
  return {
    chains: unfoldIfAllInner(written, chains),
    links: chains.flatMap(({ source, steps }, chain) => steps.map((step) => describeLink(step, source, chain))),
    words,
  };
}

/** As in `", ".join(names)` and `sys.stdout.write(text)`. */
function isPlumbing({ source, root, steps }: Chain): boolean {
  return steps.length === 1 && (is(root, "StringList") || source.textOf(root).startsWith("sys."));
}

/** Where a program has no chain of its own, or one call such as `app.run()`, those in its classes take their place. */
function unfoldIfAllInner(sites: ChainSite[], chains: readonly Chain[]): ChainSite[] {
  const callsIn = (index: number): number => chains[index]!.steps.filter(({ kind }) => kind === "call").length;
  const isOwn = sites.map(({ scope }) => scope !== "inner");
  const ownCalls = sites.reduce((sum, _, index) => sum + (isOwn[index] ? callsIn(index) : 0), 0);
  return sites.map((site, index) => {
    if (ownCalls > 1 || isOwn[index] || isPlumbing(chains[index]!)) return site;
    return ownCalls === 0 ? { ...site, scope: "function" } : callsIn(index) > 1 ? { ...site, scope: "top" } : site;
  });
}

function describeChain(chain: Chain, entry: Source): ChainSite {
  const { source, node, root } = chain;
  const holders = ancestorsOf(node).filter((outer) => is(outer, "Function", "Class"));
  const isInMethod = holders.some((holder) => is(holder, "Class"));
  const inFunction: Scope = source === entry ? "function" : "inner";
  return {
    ...source.spanOf(node),
    scope: isInMethod || isPlumbing(chain) ? "inner" : holders.length > 0 ? inFunction : "top",
    head: headText(root, source),
    owner:
      holders
        .map(({ d }) => d.name.d.value)
        .reverse()
        .join(".") || undefined,
  };
}

function headText(node: Node, source: Source): string {
  const head = shorten(source.textOf(node));
  return is(node, "Await", "BinaryOperation", "UnaryOperation") && !head.startsWith("(") ? `(${head})` : head;
}

function describeLink({ kind, node, name, start, end, specials }: Step, source: Source, chain: number): LinkSite {
  const code = (kind === "call" || kind === "read" ? "." : "") + shorten(source.text.slice(start, end));
  const head = specials && headText(node, source);
  return { ...source.spanBetween(start, end), chain, name, code, isRead: kind !== "call", head };
}
