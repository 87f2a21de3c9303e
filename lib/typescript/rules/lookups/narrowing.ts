import ts from "typescript";
import type { RuleContext } from "../rule";
import { declarationsOfType, lineageOf } from "./classes";
import { type Method, usesOf } from "./methods";
import { referencesTo, usesOfFunction, wholeReference } from "./reader-code";
import { callOf, hasBody, isAssignedTo, isShortCircuit, scopeOf } from "./syntax";
import { typeOf } from "./type-of";

/**
 * Whether the program still compiles once the method gives a subclass its own type. It may not where the compiler infers
 * another type from the result, as in `const all = [sub.reset()]`, so only uses that are known to be safe pass.
 */
export function callersAcceptSubclass({ member, name }: Method, context: RuleContext): boolean {
  const { checker } = context;
  const seen = new Set<ts.Node>();
  const called = (use: ts.Expression): ts.Expression =>
    ts.isCallExpression(use.parent) && use.parent.expression === use ? use.parent : use;

  const isOfClass = (node: ts.Node): boolean => {
    const type = checker.getNonNullableType(typeOf(node, context));
    return declarationsOfType(checker.getAwaitedType(type) ?? type, context).some((at) =>
      lineageOf(at, context).has(member.parent),
    );
  };

  const accepts = (node: ts.Node): boolean => {
    if (seen.has(node)) return true;
    seen.add(node);
    const { parent } = node;
    if (ts.isExpressionStatement(parent) || ts.isTemplateSpan(parent) || ts.isVoidExpression(parent)) return true;
    if (ts.isImportOrExportSpecifier(parent) || ts.isIfStatement(parent) || ts.isAsExpression(parent)) return true;
    if (ts.isParenthesizedExpression(parent) || ts.isNonNullExpression(parent) || ts.isAwaitExpression(parent))
      return accepts(parent);
    if (ts.isConditionalExpression(parent)) return accepts(parent);
    if (ts.isPropertyAccessExpression(parent)) {
      const next = callOf(parent) ?? parent;
      return !isAssignedTo(parent) && (!isOfClass(next) || accepts(next));
    }
    if (ts.isBinaryExpression(parent)) return !isAssignedTo(node) && (!isShortCircuit(parent) || accepts(parent));
    if (ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent)) {
      if (parent.type) return true;
      // A subclass may give the field a value of its own.
      if (ts.isPropertyDeclaration(parent)) return false;
      return referencesTo(parent, context).map(wholeReference).every(accepts);
    }
    if (ts.isCallOrNewExpression(parent)) {
      const { declaration } = checker.getResolvedSignature(parent) ?? {};
      return !declaration?.typeParameters && !(ts.isNewExpression(parent) && isGeneric(parent, context));
    }
    const fn = ts.isArrowFunction(parent) ? parent : ts.isReturnStatement(parent) && scopeOf(parent);
    if (!fn || !hasBody(fn)) return false;
    if (fn.type) return true;
    return !ts.isCallOrNewExpression(fn.parent) && usesOfFunction(fn, context).map(called).every(accepts);
  };

  return usesOf(member, name, context).every((use) => {
    const receiver = typeOf(use.expression, context);
    const isUnchanged = receiver.getSymbol()?.valueDeclaration === member.parent && !receiver.isTypeParameter();
    return isUnchanged || accepts(called(use));
  });
}

function isGeneric(node: ts.NewExpression, { checker }: RuleContext): boolean {
  const declaration = checker.getTypeAtLocation(node).getSymbol()?.declarations?.[0];
  return (
    !node.typeArguments && declaration !== undefined && "typeParameters" in declaration && !!declaration.typeParameters
  );
}
