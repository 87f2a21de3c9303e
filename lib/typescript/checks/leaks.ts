import ts from "typescript";
import type { Problem } from "../../report/analysis";
import type { Failure } from "../../report/checks";
import { typeText } from "../analysis/type-text";
import type { OpenProgram } from "../analysis/workspace";
import { forEachDescendant } from "../syntax/spans";
import { holds, oneLine } from "./nodes";

/** The standard library's own promises give these an `any`. What matters is the type that `await` gives. */
const promiseMethods = ["then", "catch"];

/** The error on a callback that is passed to an `any`, and so the sign of a leak. */
const untypedParameter = "TS7006";

/**
 * Finds an `any` that the attempt writes and its callers meet: in a value that it gives to `checks.ts`, or in a
 * parameter that `checks.ts` fills. Types are taken as they are at each use, so a constraint is no leak.
 */
export function findLeak({ checker, sources }: OpenProgram, errors: readonly Problem[]): Failure | undefined {
  const checks = sources[0]!;
  const suspects = sources.slice(1).filter(writesAny);
  if (suspects.length === 0) return;
  const isInAttempt = (declaration?: ts.Node): boolean =>
    suspects.some((file) => file === declaration?.getSourceFile());
  const show = (type: ts.Type): string => typeText(checker, type);

  function holdsAny(type: ts.Type, seen = new Set<ts.Type>()): boolean {
    if (type === checker.getAnyType()) return true;
    // A generic type can expand for ever.
    if (seen.has(type) || seen.size > 200) return false;
    seen.add(type);
    return partsOf(type, checker).some((part) => holdsAny(part, seen));
  }

  function inValue(node: ts.Node): Failure | undefined {
    const type = checker.getTypeAtLocation(node);
    if (!holdsAny(type)) return;
    return { expected: `${oneLine(node)} to have a type without any`, actual: `it has the type ${show(type)}` };
  }

  function inParameters(call: ts.CallExpression | ts.NewExpression): Failure | undefined {
    for (const argument of call.arguments ?? []) {
      const type = checker.getContextualType(argument)?.getNonNullableType();
      if (!type) continue;
      // What a callback is given reaches the caller. What it returns does not, and `...args: any[]` means any function.
      const given = type
        .getCallSignatures()
        .flatMap(({ parameters }) => parameters)
        .filter(({ valueDeclaration }) => !(valueDeclaration as ts.ParameterDeclaration | undefined)?.dotDotDotToken);
      if (![type, ...given.map((parameter) => checker.getTypeOfSymbol(parameter))].some((each) => holdsAny(each)))
        continue;
      return {
        expected: `the parameters of ${oneLine(call.expression)}() to have types without any`,
        actual: `one has the type ${show(type)}`,
      };
    }
  }

  function leakAt(node: ts.Node): Failure | undefined {
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      const { expression: callee } = node;
      if (ts.isPropertyAccessExpression(callee) && promiseMethods.includes(callee.name.text)) return;
      if (!isInAttempt(checker.getResolvedSignature(node)?.declaration)) return;
      return inValue(node) ?? inParameters(node);
    }
    if (!ts.isPropertyAccessExpression(node) && !ts.isImportSpecifier(node)) return;
    const symbol = checker.getSymbolAtLocation(node.name);
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    // A class is judged by what its members give.
    if (target && !(target.flags & ts.SymbolFlags.Class) && isInAttempt(target.valueDeclaration)) return inValue(node);
  }

  let leak: Failure | undefined;
  forEachDescendant(checks, (node) => {
    // Where a call does not compile, its type parameters fall back to their constraints.
    if (!errors.some((error) => error.code !== untypedParameter && holds(node, error))) leak ??= leakAt(node);
  });
  return leak;
}

function partsOf(type: ts.Type, checker: ts.TypeChecker): readonly ts.Type[] {
  if (type.isUnionOrIntersection()) return type.types;
  const { objectFlags } = type as ts.ObjectType;
  if (!(type.flags & ts.TypeFlags.Object)) return [];
  if (objectFlags & ts.ObjectFlags.Anonymous) return type.getProperties().map((each) => checker.getTypeOfSymbol(each));
  if (!(objectFlags & ts.ObjectFlags.Reference)) return [];
  const reference = type as ts.TypeReference;
  // `Iterable<T>` is short for `Iterable<T, any, any>`.
  return checker
    .getTypeArguments(reference)
    .filter((_, index) => reference.target.typeParameters?.[index]?.getDefault() !== checker.getAnyType());
}

function writesAny(attempt: ts.SourceFile): boolean {
  let found = false;
  forEachDescendant(attempt, (node) => {
    found ||= node.kind === ts.SyntaxKind.AnyKeyword && !isRestOfMixin(node);
  });
  return found;
}

/** The compiler demands `...args: any[]` of a mixin's constructor. */
function isRestOfMixin({ parent }: ts.Node): boolean {
  const holder = parent.parent;
  return (
    ts.isArrayTypeNode(parent) &&
    ts.isParameter(holder) &&
    !!holder.dotDotDotToken &&
    !ts.isMethodDeclaration(holder.parent)
  );
}
