import ts from "typescript";
import { type Chain, nameNodeOf, type Step } from "../syntax/chains";
import { spanBetween, spanOf } from "../syntax/spans";
import { unwrap } from "../syntax/wrappers";
import type { ChainSite, LinkSite, Scope, Sites } from "../../report/trace";

const builtInNamespaces = new Set(
  "Array Date JSON Math Number Object Promise Reflect String Symbol performance".split(" "),
);

export function describeSites(chains: readonly Chain[], entry: ts.SourceFile): Sites {
  return {
    chains: chains.map((chain) => describeChain(chain, entry)),
    links: chains.flatMap((chain, index) => chain.steps.map((step) => describeLink(step, index))),
  };
}

export function scopeOf(node: ts.Node, entry: ts.SourceFile): Scope {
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

function describeChain({ node, root, steps }: Chain, entry: ts.SourceFile): ChainSite {
  const head = unwrap(root);
  const isPlumbing = steps.length === 1 && ts.isIdentifier(head) && builtInNamespaces.has(head.text);
  return {
    ...spanOf(node),
    scope: isPlumbing ? "inner" : scopeOf(node, entry),
    head: steps[0]?.member ? shorten(root.getText()) : "",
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

function shorten(code: string): string {
  const flat = code
    .replace(/([([])\n\s*/g, "$1")
    .replace(/,?\n\s*([)\]])/g, "$1")
    .replace(/\s*\n\s*/g, " ");
  return flat.length > 56 ? `${flat.slice(0, 54)}…${flat.at(-1)}` : flat;
}
