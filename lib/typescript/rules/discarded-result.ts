import ts from "typescript";
import { declarationsOfType, lineageOf } from "./lookups/classes";
import { expectsThrow, isExperiment, isStatement, isTriedOut, mayAwaitThrow } from "./lookups/dropped";
import { insertAfter, insertBefore } from "./lookups/edits";
import { builtInName, COPYING_STEPS } from "./lookups/external";
import { knownOfType, libraryStep } from "./lookups/libraries";
import { calledMembers } from "./lookups/methods";
import { mustBeUsed } from "./lookups/must-use";
import { oncePerProgram } from "./lookups/once";
import { declarationOf, referencesTo } from "./lookups/reader-code";
import { ownStep } from "./lookups/steps";
import {
  calleeName,
  chainStart,
  hasModifier,
  isConst,
  isMethodCall,
  isThis,
  type MethodCall,
  scopeOf,
} from "./lookups/syntax";
import {
  continuesLibraryValue,
  continuesStoredBuilder,
  isLazyBuilder,
  isThenable,
  wayToRun,
  whatRuns,
} from "./lookups/thenables";
import { shortTypeName } from "./lookups/wording";
import { typeOf } from "./lookups/type-of";
import { copyingCall } from "./effects";
import type { Finding, Rule, RuleContext } from "./rule";
import { unawaitedChain } from "./unawaited-chain";

const REFUSES_ARGUMENTS = /\.(normalize|repeat|with|toLocale\w+)$/;

export const discardedResult: Rule = {
  name: "discarded-result",
  description: "A copy that nothing keeps",
  fixes: "behaviour",
  kinds: [ts.SyntaxKind.CallExpression],
  check(node, context) {
    if (!ts.isCallExpression(node) || !isStatement(node, context)) return undefined;
    const finding = (isMethodCall(node) && lostCopy(node, context)) || lostMarkedResult(node, context);
    return finding && !isExperiment(node) ? finding : undefined;
  },
};

function lostCopy(call: MethodCall, context: RuleContext): Finding | undefined {
  const members = calledMembers(call, context);
  const isReaders = members.some((member) => context.isReaderFile(member.getSourceFile()));
  if (
    isReaders
      ? ownStep(call, context)
      : !COPYING_STEPS.has(builtInName(call, context) ?? "") && !libraryStep(call, context)
  )
    return undefined;
  // A factory has no original to copy.
  if (members.some((member) => hasModifier(member, ts.ModifierFlags.Static))) return undefined;

  const awaited = ts.isAwaitExpression(call.parent);
  const result = typeOf(call, context);
  const known = knownOfType(result, context);
  const runBy = known?.runBy;
  if (awaited && (runBy || isThenable(result, context))) return undefined;
  // With no builder to assign it to, the mistake is that it never runs, and another rule says so.
  if (
    runBy
      ? !continuesLibraryValue(call, context)
      : isLazyBuilder(result, context) && !continuesStoredBuilder(call, context)
  )
    return undefined;

  const keepsKind = isReaders && areOneKind(typeOf(call.expression.expression, context), result, context);
  // A terminal method such as build() makes something that is no builder, and may be called only to validate.
  if (isReaders && !keepsKind && !hasSteps(result, context)) return undefined;
  const copy = copyingCall(call, context);
  if (!copy || (copy.mayThrow && (!keepsKind || mayAwaitThrow(call, context)))) return undefined;
  // Code that cannot be read may throw too.
  if (!isReaders && (expectsThrow(call) || (!runBy && isTriedOut(call, context)))) return undefined;
  if (REFUSES_ARGUMENTS.test(builtInName(call, context) ?? "") && mayAwaitThrow(call, context)) return undefined;

  const way = runBy && wayToRun(result, known, context);
  const neverRuns = way ? ` It is also never run: that happens only when ${whatRuns(way)}.` : "";
  return {
    node: call,
    message:
      `${calleeName(call)}() returns a new ${shortTypeName(result, context)} and leaves the original ` +
      `unchanged. Nothing keeps the result, so this step is lost.${neverRuns}`,
    fix: awaited ? undefined : assignBack(call, result, context),
  };
}

function lostMarkedResult(call: ts.CallExpression, context: RuleContext): Finding | undefined {
  const awaited = ts.isAwaitExpression(call.parent);
  if (!mustBeUsed(awaited ? call.parent : call, call, context)) return undefined;
  if (expectsThrow(call) || isTriedOut(call, context) || unawaitedChain.check(call, context)) return undefined;
  const result = typeOf(call, context);
  const isStep = isMethodCall(call) && areOneKind(typeOf(call.expression.expression, context), result, context);
  return {
    node: call,
    message: `The result of ${calleeName(call)}() is marked @mustUse, and nothing keeps it${isStep ? ", so this step is lost" : ""}.`,
    fix: isStep && !awaited ? assignBack(call, result, context) : undefined,
  };
}

const readerMethodsOf = oncePerProgram((type: ts.Type, { checker, isReaderFile }): ts.Symbol[] =>
  checker
    .getApparentType(checker.getNonNullableType(type))
    .getProperties()
    .filter((property) => property.declarations?.some((at) => isReaderFile(at.getSourceFile())))
    .filter((property) => checker.getTypeOfSymbol(property).getCallSignatures().length > 0),
);

/** Related by inheritance, or sharing a method, as `Omit<Query, "where">` and `Query` do. */
function areOneKind(a: ts.Type, b: ts.Type, context: RuleContext): boolean {
  if (a === b) return true;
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
  const isNarrowed = (use: ts.Node): boolean => !checker.isTypeAssignableTo(declared, typeOf(use, context));
  const declaration = declarationOf(target, context);
  if (isNarrowed(target) || declared.flags & ts.TypeFlags.Any) return true;
  if (!declaration || !ts.isIdentifier(target)) return false;
  return referencesTo(declaration, context).some((use) => scopeOf(use) !== scopeOf(declaration) && isNarrowed(use));
}
