import ts from "typescript";
import type { Files } from "../../program/files";
import { type Chain, findAwaits, findChains, linksOf } from "../syntax/chains";
import { unwrap } from "../syntax/wrappers";
import { type LinkPlan, type Sites, tracerName as tracer } from "../../report/trace";
import { calleeTexts } from "./callee-text";
import { type Rewrite, rewriteChain } from "./rewrite-chain";
import { describeSites, findScopes, type ScopeOf } from "./sites";
import { createFunctionWrappers } from "./wrap-functions";
import { stateWrappers, type Wrapper } from "./wrap-state";

export interface Instrumented {
  /** The same program, line for line, with calls to the tracer. */
  files: Files;
  sites: Sites;
  plan: LinkPlan[];
}

interface Findings {
  chainAt: ReadonlyMap<ts.Node, Chain>;
  /** The ids of the links that are awaits, and of the pipes' steps, by their nodes. */
  awaitIds: ReadonlyMap<ts.Node, number>;
  stageIds: ReadonlyMap<ts.Node, number>;
  scopeOf: ScopeOf;
  functions(node: ts.Node): (Wrapper | undefined)[];
}

/** In a script, `await (x)` at the top level would be read as a call of something named await. */
const asModule: ts.CreateSourceFileOptions = {
  languageVersion: ts.ScriptTarget.Latest,
  setExternalModuleIndicator: (file) => Object.assign(file, { externalModuleIndicator: true }),
};

function untraced(files: Files, reason?: string): Instrumented {
  return { files, sites: { chains: [], links: [], untraced: reason }, plan: [] };
}

export function instrument(files: Files): Instrumented {
  try {
    return instrumentOrOverflow(files);
  } catch (error) {
    // Code that is nested too deeply to rewrite can still run.
    if (error instanceof RangeError) return untraced(files, "it is nested too deeply");
    throw error;
  }
}

function instrumentOrOverflow(files: Files): Instrumented {
  const parsed = files.map(({ name, text }) => ts.createSourceFile(name, text, asModule, true));
  const entry = parsed[0];
  // Broken syntax goes to the bundler as written, so that its message quotes the reader's code.
  if (!entry || parsed.some(hasSyntaxErrors)) return untraced(files);

  const chains = findChains(parsed);
  const awaits = findAwaits(parsed);
  if (chains.length + awaits.length === 0) return untraced(files);
  const scopeOf = findScopes(chains, entry);
  const sites = describeSites(chains, scopeOf, awaits);
  const callees = chains.flatMap(calleeTexts);
  const plan = sites.links.map(({ chain, name, isRead }, id) => ({
    scope: sites.chains[chain]!.scope,
    name,
    isRead,
    callee: callees[id] ?? name,
  }));
  const chainAt = new Map<ts.Node, Chain>(chains.map((chain) => [chain.node, chain]));
  const awaitIds = new Map(awaits.map((node, index) => [node, callees.length + index]));
  const stages = chains.flatMap(linksOf).filter(({ kind }) => kind === "stage");
  const stageIds = new Map(stages.map(({ node, id }) => [node, id]));
  const findings = { chainAt, awaitIds, stageIds, scopeOf, functions: createFunctionWrappers(parsed) };
  return {
    files: parsed.map((file) => ({ name: file.fileName, text: rewriteFile(file, findings) })),
    sites,
    plan,
  };
}

function hasSyntaxErrors(file: ts.SourceFile): boolean {
  return (file as ts.SourceFile & { parseDiagnostics: unknown[] }).parseDiagnostics.length > 0;
}

function rewriteFile(file: ts.SourceFile, { chainAt, awaitIds, stageIds, scopeOf, functions }: Findings): string {
  const { text } = file;

  const rewriteChildren = (node: ts.Node): string => {
    let code = "";
    let position = node.pos;
    node.forEachChild((child) => {
      code += text.slice(position, child.pos) + rewrite(child);
      position = child.end;
    });
    return code + text.slice(position, node.end);
  };

  /** In `pipe(filter(isPaid))`, it is the step `filter(…)` that was handed a function. */
  const stepArgument = (node: ts.Node): Wrapper | undefined => {
    const { parent } = node;
    const position = stageIds.has(parent) && ts.isCallExpression(parent) ? parent.arguments.indexOf(node as never) : -1;
    if (position >= 0 && !ts.isSpreadElement(node))
      return [` ${tracer}.hands(${stageIds.get(parent)}, ${position}, `, ")"];
  };

  /** Innermost first. */
  const wrappersOf = (node: ts.Node): (Wrapper | undefined)[] => {
    const lastIdOf = (chain: Chain): number => chain.steps.at(-1)!.id;
    const chain = chainAt.get(node);
    const awaitedHere = ts.isAwaitExpression(node) ? chainAt.get(node.expression) : undefined;
    const variable = variableGiven(node);
    const scope = variable ? scopeOf(node) : "inner";
    return [
      chain && ts.isAwaitExpression(node.parent) ? [` ${tracer}.awaiting(${lastIdOf(chain)}, `, ")"] : undefined,
      awaitIds.has(node) ? [` ${tracer}.awaited(`, ")"] : undefined,
      awaitedHere && [` ${tracer}.resumed(${lastIdOf(awaitedHere)}, `, ")"],
      ...stateWrappers(node),
      ...functions(node),
      awaitIds.has(node.parent) ? [` ${tracer}.awaits(${awaitIds.get(node.parent)}, `, ")"] : undefined,
      stepArgument(node),
      scope === "inner" ? undefined : [` ${tracer}.name("${variable}", ${scope === "top"}, `, ")"],
    ];
  };

  const rewrite: Rewrite = (node) => {
    const chain = chainAt.get(node);
    if (isNeverRewritten(node)) return text.slice(node.pos, node.end);
    let code = chain ? rewriteChain(chain, rewrite) : rewriteChildren(node);
    for (const wrapper of wrappersOf(node)) {
      const trivia = wrapper ? node.getStart(file) - node.pos : 0;
      if (wrapper) code = code.slice(0, trivia) + wrapper[0] + code.slice(trivia) + wrapper[1];
    }
    return code;
  };

  return rewriteChildren(file);
}

/** Most nodes are names and types, so passing them by saves most of the time. */
function isNeverRewritten(node: ts.Node): boolean {
  if (ts.isToken(node)) {
    const { initializer, right, body } = node.parent as ts.Node & Record<"initializer" | "right" | "body", unknown>;
    const isOperand = [ts.isReturnStatement, ts.isAwaitExpression, ts.isCallExpression].some((is) => is(node.parent));
    return node !== initializer && node !== right && node !== body && !isOperand;
  }
  return ts.isTypeNode(node) && !ts.isExpressionWithTypeArguments(node);
}

/** The variable that this expression is the new value of, if it could be an object worth naming. */
function variableGiven(node: ts.Node): string | undefined {
  const { parent } = node;
  const isInitializer = ts.isVariableDeclaration(parent) && parent.initializer === node;
  const isAssigned =
    ts.isBinaryExpression(parent) && parent.right === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
  const target = isInitializer ? parent.name : isAssigned ? parent.left : undefined;
  if (!target || !ts.isIdentifier(target)) return;
  // A function or class takes its name from the variable only while nothing stands between them.
  const given = unwrap(node as ts.Expression);
  return ts.isFunctionLike(given) || ts.isClassLike(given) || ts.isLiteralExpression(given) ? undefined : target.text;
}
