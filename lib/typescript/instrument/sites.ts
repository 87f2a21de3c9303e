import ts from "typescript";
import { type Chain, linksOf, nameNodeOf, type Stage, type Step } from "../syntax/chains";
import { spanBetween, spanOf } from "../syntax/spans";
import { unwrap } from "../syntax/wrappers";
import { shorten } from "../../report/shorten";
import type { ChainSite, LinkSite, Scope, Sites } from "../../report/trace";

const builtInNamespaces = new Set(
  "Array Date JSON Math Number Object Promise Reflect String Symbol performance".split(" "),
);

const builtInMethods = new Set(
  `add at clear concat delete entries every filter find flatMap forEach get has includes indexOf join keys map pop push
  reduce replace set shift slice some sort splice split toLowerCase toUpperCase trim unshift values`.split(/\s+/),
);

export type ScopeOf = (node: ts.Node) => Scope;

export function describeSites(
  chains: readonly Chain[],
  scopeOf: ScopeOf,
  awaits: readonly ts.AwaitExpression[] = [],
): Sites {
  const sites: Sites = {
    chains: chains.map((chain) => describeChain(chain, scopeOf)),
    links: chains.flatMap((chain, index) =>
      linksOf(chain).map((link) => (link.kind === "stage" ? describeStage(link, index) : describeLink(link, index))),
    ),
  };
  const indexes = new Map(chains.map(({ node }, index) => [node, index]));
  for (const node of awaits) {
    const head = shorten(node.expression.getText());
    const chain =
      indexes.get(unwrap(node.expression)) ??
      sites.chains.push({ ...spanOf(node), scope: scopeOf(node), head, owner: ownerOf(node) }) - 1;
    const keyword = spanBetween(node.getSourceFile(), node.getStart(), node.expression.pos);
    sites.links.push({ ...keyword, chain, name: "await", code: "await", isRead: true });
  }
  return sites;
}

/** Where all of a program's chains are inside classes or other files, those count as the reader's own. */
export function findScopes(chains: readonly Chain[], entry: ts.SourceFile): ScopeOf {
  const written: ScopeOf = (node) => writtenScope(node, entry);
  const real = chains.filter((chain) => !isPlumbing(chain));
  const callsIn = (some: readonly Chain[]): number =>
    some.flatMap(linksOf).filter(({ kind }) => kind !== "read").length;
  const ownCalls = callsIn(real.filter(({ node }) => written(node) !== "inner"));
  if (ownCalls > 1) return written;
  if (ownCalls === 0) return (node) => (written(node) === "top" ? "top" : "function");

  // A single call such as `app.run()` only leads to the functions that have the chains.
  const bodyOf = (node: ts.Node): ts.Node | undefined =>
    ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) && !isCallback(outer));
  const calls = new Map<ts.Node | undefined, number>();
  for (const chain of real) {
    const own = chain.steps.filter((step) => step.kind !== "read" && !builtInMethods.has(nameNodeOf(step).getText()));
    const isOnItself = chain.root.kind === ts.SyntaxKind.ThisKeyword && own.length === 1;
    const body = bodyOf(chain.node);
    if (body && !isOnItself) calls.set(body, (calls.get(body) ?? 0) + own.length);
  }
  return (node) => (written(node) === "inner" && calls.get(bodyOf(node))! > 1 ? "top" : written(node));
}

function writtenScope(node: ts.Node, entry: ts.SourceFile): Scope {
  let scope: Scope = "top";
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (ts.isClassLike(outer) || ts.isMethodDeclaration(outer) || ts.isAccessor(outer)) return "inner";
    if (ts.isFunctionLike(outer) && !isCallback(outer)) scope = "function";
  }
  return scope === "function" && node.getSourceFile() !== entry ? "inner" : scope;
}

function isCallback(node: ts.Node): boolean {
  const user = ts.findAncestor(node.parent, (outer) => !ts.isParenthesizedExpression(outer));
  return user !== undefined && (ts.isCallExpression(user) || ts.isNewExpression(user));
}

function isPlumbing({ root, steps }: Chain): boolean {
  const head = unwrap(root);
  const { node } = steps[0]!;
  const hasCallback = ts.isCallExpression(node) && node.arguments.some((each) => ts.isFunctionLike(unwrap(each)));
  return steps.length === 1 && ts.isIdentifier(head) && builtInNamespaces.has(head.text) && !hasCallback;
}

function describeChain(chain: Chain, scopeOf: ScopeOf): ChainSite {
  const { node, root } = chain;
  const first = chain.steps[0]!;
  const piped = first.kind === "call" && !first.member ? first.node.arguments[0] : undefined;
  const head = first.member ? root : first.kind === "call" && first.stages[0]?.node !== piped ? piped : undefined;
  return {
    ...spanOf(node),
    scope: isPlumbing(chain) ? "inner" : scopeOf(node),
    head: shorten(head?.getText() ?? ""),
    owner: ownerOf(node),
  };
}

function ownerOf(node: ts.Node): string | undefined {
  const names: string[] = [];
  for (let outer = node.parent; outer; outer = outer.parent) {
    if (!ts.isFunctionLike(outer) && !ts.isClassLike(outer)) continue;
    const name = ts.isConstructorDeclaration(outer) ? "constructor" : ts.getNameOfDeclaration(outer)?.getText();
    if (name) names.unshift(name);
  }
  return names.join(".") || undefined;
}

function describeLink(step: Step, chain: number): LinkSite {
  const file = step.node.getSourceFile();
  const nameNode = nameNodeOf(step);
  const isComputed = step.member !== undefined && ts.isElementAccessExpression(step.member);
  const start = isComputed ? nameNode.pos - 1 : nameNode.getStart(file);
  const name =
    isComputed && !ts.isStringLiteralLike(nameNode) ? `[${nameNode.getText()}]` : (nameNode as ts.Identifier).text;
  const dot = step.member?.questionDotToken ? "?." : step.member && !isComputed ? "." : "";
  const code = dot + shorten(file.text.slice(start, step.node.end));
  return { ...spanBetween(file, start, step.node.end), chain, name, code, isRead: step.kind === "read" };
}

function describeStage({ node, pipe }: Stage, chain: number): LinkSite {
  let named = unwrap(ts.isSpreadElement(node) ? node.expression : node);
  while (ts.isCallExpression(named)) named = unwrap(named.expression);
  if (ts.isPropertyAccessExpression(named)) named = named.name;
  const name = ts.isIdentifier(named) ? named.text : "(function)";
  return { ...spanOf(node), chain, name, code: shorten(node.getText()), isRead: false, stageOf: pipe.id };
}
