import ts from "typescript";
import type { RuleContext, RuleEdit } from "../rule";
import { type Method, usesOf } from "./methods";
import { programHolds, referencesTo } from "./reader-code";
import { callOf, hasModifier } from "./syntax";

/** The workspace blanks the `@`, so that the compiler still reports the error. */
export const EXPECT_ERROR = /^[ \t]*\/\/[ \t]*@?ts-expect-error\b/m;

/**
 * Once `methods` give back their receiver's type, the chains through them compile, and a comment that expects one to
 * fail becomes an error itself. These edits take such comments away.
 */
export function removeStaleExpectations(methods: Method[], context: RuleContext): RuleEdit[] {
  if (!programHolds("ts-expect-error", context)) return [];
  const { checker } = context;
  const keepsType = (member: ts.Declaration | undefined): boolean =>
    methods.some((method) => method.member === member) ||
    (member !== undefined &&
      ts.isMethodDeclaration(member) &&
      checker.getSignatureFromDeclaration(member)?.getReturnType().isTypeParameter() === true);

  const mendedAfter = (call: ts.Node | undefined, object: ts.Type): ts.Node[] =>
    (call ? accessesOn(call, context) : []).flatMap((access) => {
      const property = checker.getApparentType(object).getProperty(access.name.text);
      if (!property) return [];
      if (!checker.getSymbolAtLocation(access)) return [access.name];
      if (mayBeUndefined(access.expression, context)) return [access.expression];
      return keepsType(property.valueDeclaration) ? mendedAfter(callOf(access), object) : [];
    });

  const edits = methods
    .flatMap(({ member, name }) =>
      usesOf(member, name, context).flatMap((use) => {
        const receiver = checker.getTypeAtLocation(use.expression);
        const instance = hasModifier(member, ts.ModifierFlags.Static) && receiver.getProperty("prototype");
        return mendedAfter(callOf(use), instance ? checker.getTypeOfSymbol(instance) : receiver);
      }),
    )
    .flatMap(removeExpectation);
  return edits.filter(
    (edit, index) => edits.findIndex((at) => at.file === edit.file && at.start === edit.start) === index,
  );
}

/** True of a call to a method that is left to infer `this | undefined`, when the chain goes on without `?.`. */
function mayBeUndefined(value: ts.Expression, { checker }: RuleContext): boolean {
  if (!ts.isCallExpression(value) || ts.isOptionalChain(value.parent)) return false;
  const type = checker.getTypeAtLocation(value);
  return !checker.getResolvedSignature(value)?.declaration?.type && checker.getNonNullableType(type) !== type;
}

/** Where a member is read from the value of `node`: at once, after `await`, or through a variable. */
function accessesOn(node: ts.Node, context: RuleContext): ts.PropertyAccessExpression[] {
  const { parent } = node;
  if (ts.isPropertyAccessExpression(parent)) return [parent];
  if (ts.isParenthesizedExpression(parent) || ts.isAwaitExpression(parent)) return accessesOn(parent, context);
  if (!ts.isVariableDeclaration(parent) || parent.type) return [];
  return referencesTo(parent, context)
    .map((use) => use.parent)
    .filter(ts.isPropertyAccessExpression);
}

function removeExpectation(node: ts.Node): RuleEdit[] {
  const file = node.getSourceFile();
  const starts = file.getLineStarts();
  for (let line = file.getLineAndCharacterOfPosition(node.getStart()).line; line > 0; line--) {
    const [start = 0, end = 0] = starts.slice(line - 1, line + 1);
    const above = file.text.slice(start, end);
    if (EXPECT_ERROR.test(above)) return [{ file, start, end, text: "" }];
    if (!above.trimStart().startsWith("//")) break;
  }
  return [];
}
