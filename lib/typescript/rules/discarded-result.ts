import ts from "typescript";
import { declarationsOfType, lineageOf } from "./lookups/classes";
import { awaitsThrow, isDropped } from "./lookups/dropped";
import { insertAfter, insertBefore } from "./lookups/edits";
import { calledMembers } from "./lookups/methods";
import { declarationOf, referencesTo } from "./lookups/reader-code";
import { chainStart, hasModifier, isConst, isMethodCall, isThis, type MethodCall, scopeOf } from "./lookups/syntax";
import { continuesStoredBuilder, isLazyBuilder, isThenable } from "./lookups/thenables";
import { shortTypeName } from "./lookups/type-names";
import { copyingCall } from "./effects";
import type { Finding, Rule, RuleContext } from "./rule";

export const discardedResult: Rule = {
  name: "discarded-result",
  check(node, context) {
    if (!isMethodCall(node)) return undefined;
    const awaited = ts.isAwaitExpression(node.parent);
    if (!isDropped(awaited ? node.parent : node, context)) return undefined;

    const result = context.checker.getTypeAtLocation(node);
    if (awaited && isThenable(result, context)) return undefined;
    // With no builder to assign it to, the missing `await` is the mistake, and another rule says so.
    if (isLazyBuilder(result, context) && !continuesStoredBuilder(node, context)) return undefined;

    const members = calledMembers(node, context);
    // A factory has no original to copy.
    if (members.some((member) => hasModifier(member, ts.ModifierFlags.Static))) return undefined;
    const isReaders = members.some((member) => context.isReaderFile(member.getSourceFile()));
    const receiver = context.checker.getTypeAtLocation(node.expression.expression);
    const keepsKind = isReaders && areOneKind(receiver, result, context);
    // A terminal method such as build() makes something that is no builder, and may be called only to validate.
    if (isReaders && !keepsKind && !hasSteps(result, context)) return undefined;
    const copy = copyingCall(node, context);
    if (!copy || (copy.mayThrow && (!keepsKind || awaitsThrow(node, context)))) return undefined;

    return {
      node,
      message:
        `${node.expression.name.text}() returns a new ${shortTypeName(result, context)} and leaves the original ` +
        "unchanged. Nothing keeps the result, so this step is lost.",
      fix: awaited ? undefined : assignBack(node, result, context),
    };
  },
};

function readerMethodsOf(type: ts.Type, { checker, isReaderFile }: RuleContext): ts.Symbol[] {
  return checker
    .getApparentType(checker.getNonNullableType(type))
    .getProperties()
    .filter((property) => property.declarations?.some((at) => isReaderFile(at.getSourceFile())))
    .filter((property) => checker.getTypeOfSymbol(property).getCallSignatures().length > 0);
}

/** Related by inheritance, or sharing a method, as `Omit<Query, "where">` and `Query` do. */
function areOneKind(a: ts.Type, b: ts.Type, context: RuleContext): boolean {
  const traits = (type: ts.Type): ts.Node[] => [
    ...declarationsOfType(context.checker.getNonNullableType(type), context).flatMap((at) => [
      ...lineageOf(at, context),
    ]),
    ...readerMethodsOf(type, context).flatMap((method) => method.declarations ?? []),
  ];
  const ofA = new Set(traits(a));
  return traits(b).some((trait) => ofA.has(trait) && context.isReaderFile(trait.getSourceFile()));
}

function hasSteps(type: ts.Type, context: RuleContext): boolean {
  return readerMethodsOf(type, context)
    .flatMap((method) => context.checker.getTypeOfSymbol(method).getCallSignatures())
    .some((signature) => areOneKind(type, signature.getReturnType(), context));
}

function assignBack(call: MethodCall, result: ts.Type, context: RuleContext): Finding["fix"] {
  const { checker } = context;
  const target = chainStart(call);
  const symbol = checker.getSymbolAtLocation(target);
  if (!symbol || !isWritable(target, context)) return undefined;
  const declared = checker.getTypeOfSymbol(symbol);
  if (!checker.isTypeAssignableTo(result, declared) || undoesNarrowing(target, declared, context)) return undefined;

  const name = target.getText();
  const standsAlone = ts.isExpressionStatement(call.parent) || ts.isParenthesizedExpression(call.parent);
  return {
    title: `Assign the result to ${name}`,
    edits: standsAlone
      ? [insertBefore(call, `${name} = `)]
      : [insertBefore(call, `(${name} = `), insertAfter(call, ")")],
  };
}

function isWritable(target: ts.Expression, context: RuleContext): boolean {
  const declaration = declarationOf(target, context);
  if (!declaration || !context.isReaderFile(declaration.getSourceFile())) return false;
  if (ts.isPropertyAccessExpression(target)) {
    // Only through `this`, since a type such as Readonly<T> can lock any other object's field.
    const isField = ts.isPropertyDeclaration(declaration) || ts.isParameter(declaration);
    return isThis(target.expression) && isField && !hasModifier(declaration, ts.ModifierFlags.Readonly);
  }
  if (declaration.getSourceFile() !== target.getSourceFile()) return false;
  const variable = ts.isBindingElement(declaration) ? ts.walkUpBindingElementsAndPatterns(declaration) : declaration;
  if (ts.isVariableDeclaration(variable)) {
    const isUsing = (ts.getCombinedNodeFlags(variable) & ts.NodeFlags.Using) !== 0;
    return !isConst(variable) && !isUsing;
  }
  // Assigning to a parameter that is never read again would hide the mistake, not mend it.
  return ts.isParameter(variable) && referencesTo(declaration, context).some((use) => use.pos >= target.end);
}

/** An assignment resets what the compiler had learned about the variable, here and inside closures. */
function undoesNarrowing(target: ts.Expression, declared: ts.Type, context: RuleContext): boolean {
  const { checker } = context;
  const isNarrowed = (use: ts.Node): boolean => !checker.isTypeAssignableTo(declared, checker.getTypeAtLocation(use));
  const declaration = declarationOf(target, context);
  if (isNarrowed(target) || declared.flags & ts.TypeFlags.Any) return true;
  if (!declaration || !ts.isIdentifier(target)) return false;
  return referencesTo(declaration, context).some((use) => scopeOf(use) !== scopeOf(declaration) && isNarrowed(use));
}
