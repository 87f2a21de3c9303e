import ts from "typescript";
import type { FieldUse } from "../../report/analysis";
import { hasDescendant } from "../syntax/descendants";
import { forEachDescendant } from "../syntax/spans";
import { isMention, variableOf } from "../syntax/variables";
import { outermostWrapper, unwrap } from "../syntax/wrappers";

type Body = ts.FunctionLikeDeclaration;

/** What one function does by itself. A callee `isGiven` if it gets something made from this one's parameters. */
interface OwnUse extends FieldUse {
  callees: { body: Body; isGiven: boolean }[];
}

/**
 * Tells which fields a method sets and reads. All goes by name, and a call may lead to any function of its name, so
 * that an override is never missed: `reads` may say too much, but not too little.
 */
export function createFieldUses(
  files: ReadonlySet<ts.SourceFile>,
  checker: ts.TypeChecker,
): (name: string, declarations?: readonly ts.Node[]) => FieldUse | undefined {
  const named = new Map<string, Body[]>();
  for (const file of files) {
    forEachDescendant(file, (node) => {
      const { name } = node as ts.NamedDeclaration;
      const body = name && ts.isMemberName(name) && bodyOf(node);
      if (body) named.set(name.text, [...(named.get(name.text) ?? []), body]);
    });
  }
  const known = new Map<Body, OwnUse>();

  return (method, declarations = []) => {
    const declared = declarations.flatMap((declaration) => bodyOf(declaration) ?? []);
    const bodies = declared.length > 0 ? declared : named.get(method);
    if (!bodies) return;
    const reached = new Map(bodies.map((body) => [body, true]));
    const use: FieldUse = { sets: [], reads: [], readsAny: false };
    for (const [body, isGiven] of reached) {
      if (!known.has(body)) known.set(body, ownUse(body, named, checker));
      const own = known.get(body)!;
      if (isGiven) use.sets.push(...own.sets);
      use.reads.push(...own.reads);
      use.readsAny ||= own.readsAny;
      for (const callee of own.callees)
        if (!reached.has(callee.body)) reached.set(callee.body, isGiven && callee.isGiven);
    }
    return { ...use, sets: [...new Set(use.sets)], reads: [...new Set(use.reads)] };
  };
}

/** The function that a declaration stands for, if its body is at hand. A class stands for its constructor. */
function bodyOf(declaration: ts.Node): Body | undefined {
  if (ts.isClassLike(declaration)) return declaration.members.findLast(ts.isConstructorDeclaration);
  if (ts.isShorthandPropertyAssignment(declaration))
    declaration = variableOf(declaration.name)?.declaration ?? declaration;
  const { initializer } = declaration as ts.PropertyDeclaration;
  const fn = (initializer ? unwrap(initializer) : declaration) as Body;
  return ts.isFunctionLike(fn) && fn.body ? fn : undefined;
}

function ownUse(fn: Body, named: ReadonlyMap<string, Body[]>, checker: ts.TypeChecker): OwnUse {
  const use: OwnUse = { sets: [], reads: [], readsAny: false, callees: [] };
  const isOwn = (mention: ts.Identifier): boolean =>
    ts.findAncestor(variableOf(mention)?.scope, (outer) => outer === fn) !== undefined;

  /** A value that is made from the whole object builds on it, and replaces nothing. */
  const isGiven = (value: ts.Node): boolean =>
    fn.parameters.length > 0 &&
    hasDescendant(value, (node) => isMention(node) && isOwn(node)) &&
    !hasDescendant(value, isThisHandedOn);

  /** A promise is work that has begun, so it matters even if no argument went into it. */
  const isPromise = (value: ts.Node): boolean =>
    ts.isCallExpression(value) && checker.getTypeAtLocation(value).getSymbol()?.name === "Promise";

  function follow(name: string, args: readonly ts.Expression[]): void {
    for (const body of named.get(name) ?? []) {
      use.callees.push({ body, isGiven: args.some(isGiven) });
      // A factory keeps its parameters as the state of what it makes.
      body.parameters.forEach(({ name: parameter }, index) => {
        if (args[index] && ts.isIdentifier(parameter) && isGiven(args[index])) use.sets.push(parameter.text);
      });
    }
  }

  function notePlace(place: ts.PropertyAccessExpression | ts.Identifier): void {
    const { text: name } = ts.isIdentifier(place) ? place : place.name;
    const node = outermostWrapper(place);
    const { parent } = node;
    const isLocal = ts.isIdentifier(place) && isOwn(place);
    if (isCallee(node)) {
      const mayBeStored = ts.isIdentifier(place) ? variableOf(place) : isThis(place.expression);
      use.readsAny ||= Boolean(mayBeStored) && !named.has(name) && !ts.isNewExpression(parent);
      if (mayBeStored && !isLocal) use.reads.push(name);
      return follow(name, (parent as ts.CallExpression).arguments ?? []);
    }
    if (isLocal) return;
    if (
      ts.isBinaryExpression(parent) &&
      parent.left === node &&
      parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
    ) {
      if (isGiven(parent.right) || isPromise(parent.right)) use.sets.push(name);
    } else if (!ts.isPropertyAccessExpression(parent) || isCallee(outermostWrapper(parent))) use.reads.push(name);
    // Reading `user.name` uses the `user` that a step set, unless a step set only `user.age`.
    else use.reads.push(`${name}.`);
    // It may be a getter, a setter, or a function that is handed on.
    follow(name, []);
  }

  forEachDescendant(fn.body!, (node) => {
    if (ts.isPropertyAccessExpression(node) || isMention(node)) notePlace(node);
    else if (ts.isBindingElement(node)) use.reads.push((node.propertyName ?? node.name).getText());
    else if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
      if (isGiven(node)) use.sets.push(node.name.getText());
    } else use.readsAny ||= isThisHandedOn(node);
  });
  return use;
}

function isCallee(node: ts.Node): boolean {
  const { parent } = node;
  return (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === node;
}

function isThisHandedOn(node: ts.Node): boolean {
  if (node.kind !== ts.SyntaxKind.ThisKeyword) return false;
  const { parent } = outermostWrapper(node);
  return !ts.isPropertyAccessExpression(parent) && !ts.isReturnStatement(parent);
}

function isThis(node: ts.Expression): boolean {
  return unwrap(node).kind === ts.SyntaxKind.ThisKeyword;
}
