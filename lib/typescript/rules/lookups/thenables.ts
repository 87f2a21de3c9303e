import ts from "typescript";
import type { RuleContext } from "../rule";
import { declarationsOfType, unionMembers } from "./classes";
import { type Known, knownOf } from "./libraries";
import { allMethods, implementationsOf, membersNamed, type Method } from "./methods";
import { declarationOf, referencesTo } from "./reader-code";
import { chainStart, descendants, isAssignment, isMethodCall, isThis, unwrap } from "./syntax";

export function isThenable(type: ts.Type, { checker }: RuleContext): boolean {
  return unionMembers(type).some((part) => checker.getApparentType(part).getProperty("then"));
}

/** A builder of the reader's that does its work in `then`, unlike a promise, whose work is already under way. */
export function isLazyBuilder(type: ts.Type, context: RuleContext): boolean {
  const builder = context.checker.getApparentType(context.checker.getNonNullableType(type));
  const then = builder.getProperty("then");
  const methods = then && thenMethods(builder, then, context);
  if (!methods?.every((method) => startsWork(method, context))) return false;
  return hasLazySteps(builder, context) || methods.every(callsOwnCode);
}

/** With no steps to go by, only a `then` that calls what the object holds tells a job from a box with a value in it. */
function callsOwnCode({ fn }: Method): boolean {
  return descendants(fn.body, isMethodCall).some(({ expression }) => isThis(expression.expression));
}

function thenMethods(builder: ts.Type, then: ts.Symbol, context: RuleContext): Method[] | undefined {
  const members = then.declarations ?? [];
  if (members.every((member) => context.isReaderFile(member.getSourceFile())))
    return implementationsOf(members, context);
  // An interface that extends PromiseLike: its `then` is written in some other place.
  const isOwnInterface = declarationsOfType(builder, context).every(
    (declaration) => ts.isInterfaceDeclaration(declaration) && context.isReaderFile(declaration.getSourceFile()),
  );
  return isOwnInterface ? allMethods(membersNamed("then", context), context) : undefined;
}

export function hasLazySteps(type: ts.Type, context: RuleContext): boolean {
  const builder = context.checker.getApparentType(context.checker.getNonNullableType(type));
  const isReaders = (node: ts.Node): boolean => context.isReaderFile(node.getSourceFile());
  return builder.getProperties().some((property) => {
    if (["then", "catch", "finally"].includes(property.name) || !property.declarations?.some(isReaders)) return false;
    return context.checker
      .getTypeOfSymbol(property)
      .getCallSignatures()
      .map((signature) => signature.getReturnType())
      .some((result) => isThenable(result, context) && declarationsOfType(result, context).some(isReaders));
  });
}

function startsWork({ fn }: Method, context: RuleContext): boolean {
  const isStoredPromise = (expression: ts.Expression): boolean => {
    const symbol = context.checker.getSymbolAtLocation(unwrap(expression));
    if (!symbol || symbol.flags & ts.SymbolFlags.GetAccessor) return false;
    const local = ts.findAncestor(symbol.valueDeclaration, (at) => at === fn);
    const isStartedHere = descendants(fn.body, isAssignment).some(
      ({ left }) => context.checker.getSymbolAtLocation(left) === symbol,
    );
    return !local && !isStartedHere && isThenable(context.checker.getTypeAtLocation(expression), context);
  };
  const waitsOnStoredPromise = descendants(fn.body, isMethodCall).some(
    ({ expression }) => expression.name.text === "then" && isStoredPromise(expression.expression),
  );
  return !waitsOnStoredPromise;
}

/** Whether a chain starts from a lazy value of a library's that is kept somewhere, and not made on the spot. */
export function continuesLibraryValue(chain: ts.Expression, context: RuleContext): boolean {
  const start = chainStart(chain);
  const isKept = ts.isIdentifier(start) || ts.isPropertyAccessExpression(start) || isThis(start);
  return isKept && start !== chain && knownOf(start, context)?.runBy !== undefined;
}

/** What a type's method may return. Nothing, if it has no such method. */
export function resultsOf(type: ts.Type, name: string, { checker }: RuleContext): ts.Type[] {
  const method = checker.getApparentType(checker.getNonNullableType(type)).getProperty(name);
  return method
    ? checker
        .getTypeOfSymbol(method)
        .getCallSignatures()
        .map((each) => each.getReturnType())
    : [];
}

/** The usual way to run a lazy value, of those that its type really has: "await", or a method's name. */
export function wayToRun(type: ts.Type, { runBy = [], syncRun = "" }: Known, context: RuleContext): string {
  if (resultsOf(type, syncRun, context).some((result) => !isThenable(result, context))) return syncRun;
  return runBy.find((name) => name === "await" || resultsOf(type, name, context).length > 0) ?? runBy[0]!;
}

export function whatRuns(way: string): string {
  return way === "await" ? "it is awaited" : `${way}() is called`;
}

/** Whether a chain starts from a builder held in a field, or in a variable that is used again. */
export function continuesStoredBuilder(chain: ts.Expression, context: RuleContext): boolean {
  const start = chainStart(chain);
  if (!isThenable(context.checker.getTypeAtLocation(start), context)) return false;
  if (!ts.isIdentifier(start)) return ts.isPropertyAccessExpression(start) || isThis(start);
  const variable = declarationOf(start, context);
  return variable !== undefined && referencesTo(variable, context).some((use) => use.pos >= chain.end);
}
