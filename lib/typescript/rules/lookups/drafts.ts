import ts from "typescript";
import type { RuleContext } from "../rule";
import { assignmentsTo, declarationOf, parameterFor, usesOfFunction } from "./reader-code";
import {
  chainStart,
  hasBody,
  isInlineFunction,
  isMethodCall,
  isShortCircuit,
  returnedExpressions,
  unwrap,
} from "./syntax";

/**
 * Whether a value whose steps usually copy may be a draft, whose steps mutate. `makers` are the methods that give one,
 * such as `withMutations`. It follows the value back through variables, fields, arguments and results.
 */
export function mayBeDraft(value: ts.Expression, makers: readonly string[], context: RuleContext): boolean {
  const seen = new Set<ts.Node>();
  const makesDraft = (node: ts.Node): boolean => isMethodCall(node) && makers.includes(node.expression.name.text);

  const isDraft = (expression: ts.Expression): boolean => {
    const node = unwrap(expression);
    if (seen.has(node)) return false;
    seen.add(node);
    if (ts.isConditionalExpression(node)) return isDraft(node.whenTrue) || isDraft(node.whenFalse);
    if (ts.isBinaryExpression(node)) return isShortCircuit(node) && (isDraft(node.left) || isDraft(node.right));
    if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node)) return holdsMaker(node);
    if (ts.isElementAccessExpression(node)) return isDraft(node.expression);
    if (!ts.isCallExpression(node)) return holdsDraft(declarationOf(node, context));

    // One that is given a callback hands it the draft, and returns the finished value.
    if (makesDraft(node)) return node.arguments.length === 0;
    const callee = context.checker.getResolvedSignature(node)?.declaration;
    if (callee && hasBody(callee)) return returnedExpressions(callee).some(isDraft);
    return node.arguments.some(isDraft) || (isMethodCall(node) && isDraft(node.expression.expression));
  };

  const holdsMaker = (node: ts.Node): boolean => makesDraft(node) || (ts.forEachChild(node, holdsMaker) ?? false);

  const holdsDraft = (holder: ts.NamedDeclaration | undefined): boolean => {
    if (!holder || !context.isReaderFile(holder.getSourceFile())) return false;
    if (ts.isShorthandPropertyAssignment(holder)) return isDraft(holder.name);
    const { initializer } = holder as Partial<ts.HasExpressionInitializer>;
    if (initializer && isDraft(initializer)) return true;
    if (assignmentsTo(holder, context).some(({ right }) => isDraft(right))) return true;
    if (ts.isParameter(holder)) return isGivenDraft(holder);
    if (ts.isClassLike(holder)) return holdsMaker(holder);
    // A part of a pattern, a loop's variable or an interface's field has too many sources to follow.
    const isFollowed = initializer !== undefined || ts.isPropertyDeclaration(holder);
    return !isFollowed && holdsMaker(holder.getSourceFile());
  };

  const isGivenDraft = (parameter: ts.ParameterDeclaration): boolean => {
    const fn = parameter.parent;
    const uses = usesOfFunction(fn, context);
    if (isInlineFunction(fn)) uses.push(fn);
    return uses.some((use) => {
      const call = use.parent;
      if (!ts.isCallOrNewExpression(call)) return false;
      const given = call.arguments ?? [];
      if (call.expression !== use) return makesDraft(call) || given.some(isDraft);
      return given.some((argument) => parameterFor(argument, fn) === parameter && isDraft(argument));
    });
  };

  // Yup makes the schema itself mutable for as long as the callback runs.
  const start = chainStart(value).getText();
  const isBeingDrafted = (at: ts.Node): boolean =>
    isInlineFunction(at) &&
    isMethodCall(at.parent) &&
    makesDraft(at.parent) &&
    at.parent.expression.expression.getText() === start;
  return isDraft(value) || ts.findAncestor(value, isBeingDrafted) !== undefined;
}
