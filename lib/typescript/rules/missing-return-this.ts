import ts from "typescript";
import { instanceTypeOf, lineageOf, unionMembers } from "./lookups/classes";
import { removeStaleExpectations } from "./lookups/directives";
import { appendStatement, insertAfter, insertBefore, replace } from "./lookups/edits";
import {
  asMethod,
  calledMembers,
  isOverloaded,
  membersNamed,
  type Method,
  overridesOf,
  usesOf,
} from "./lookups/methods";
import { oncePerProgram } from "./lookups/once";
import { constantNamedBy, mentionsOf } from "./lookups/reader-code";
import {
  callOf,
  hasBody,
  hasModifier,
  hasThisParameter,
  isInJavaScript,
  isMethodCall,
  isThis,
  type MethodCall,
  nextLink,
  returnedExpressions,
  returnStatements,
  scopeOf,
  skipParentheses,
} from "./lookups/syntax";
import { isThenable } from "./lookups/thenables";
import type { Finding, Rule, RuleContext, RuleEdit } from "./rule";

export const missingReturnThis: Rule = {
  name: "missing-return-this",
  description: "A chain continued after a method that returns nothing",
  fixes: "behaviour",
  kinds: [ts.SyntaxKind.PropertyAccessExpression],
  check(node, context) {
    if (!ts.isPropertyAccessExpression(node)) return undefined;
    const before = skipParentheses(node.expression);
    const variable = holdsNothing(before, context) ? constantNamedBy(before, context) : undefined;
    const value = variable?.initializer && !variable.type ? skipParentheses(variable.initializer) : before;
    const call = suspectCall(value, context);
    if (!call) return undefined;

    const [member, ...others] = calledMembers(call, context);
    const method = member && others.length === 0 ? asMethod(member, context) : undefined;
    const gap = method && gapIn(method, context);
    if (!method || !gap || (isAsync(method) && call === value)) return undefined;
    if (gap === "sometimes" && node.questionDotToken) return undefined;

    // If the receiver has no such member either, the chain is broken in some other way.
    const { checker } = context;
    const receiver = checker.getNonNullableType(checker.getTypeAtLocation(call.expression.expression));
    if (!memberOf(receiver, node.name.text, context)) return undefined;

    const next = callOf(node) ? `call ${node.name.text}() on` : `read ${node.name.text} from`;
    return {
      node: variable ? before : call.expression.name,
      message:
        `${method.name}() returns nothing${gap === "sometimes" ? " on some paths" : ""}, so the chain has no object ` +
        `to ${next}. Make it return this.`,
      fix: addReturns([method, ...laterGaps(node, receiver, context)], context),
    };
  },
};

// These three go by names alone, which spares the checker a question about every property in the program.
const namesMethodWithGap = oncePerProgram((name: string, context) =>
  membersNamed(name, context).some((member) => {
    const method = asMethod(member, context);
    return method && gapIn(method, context);
  }),
);

const namesSuspectVariable = oncePerProgram((name: string, context) =>
  mentionsOf(name, context).some(
    ({ parent }) => ts.isVariableDeclaration(parent) && parent.initializer && suspectCall(parent.initializer, context),
  ),
);

function suspectCall(expression: ts.Expression, context: RuleContext): MethodCall | undefined {
  const value = skipParentheses(expression);
  const call = ts.isAwaitExpression(value) ? skipParentheses(value.expression) : value;
  return isMethodCall(call) && namesMethodWithGap(call.expression.name.text, context) ? call : undefined;
}

function isAsync({ fn }: Method): boolean {
  return hasModifier(fn, ts.ModifierFlags.Async);
}

function memberOf(type: ts.Type, name: string, { checker }: RuleContext): ts.Symbol | undefined {
  return checker
    .getApparentType(type)
    .getProperties()
    .find((property) => property.name === name);
}

function resultOf(method: Method, { checker }: RuleContext): ts.Type | undefined {
  const type = checker.getSignatureFromDeclaration(method.fn)?.getReturnType();
  return type && isAsync(method) ? checker.getAwaitedType(type) : type;
}

function isNothing(type: ts.Type): boolean {
  return (type.flags & ts.TypeFlags.VoidLike) !== 0;
}

function holdsNothing(node: ts.Expression, context: RuleContext): boolean {
  if (!ts.isIdentifier(node) || !namesSuspectVariable(node.text, context)) return false;
  return isNothing(context.checker.getTypeAtLocation(node));
}

/** When the method ends without a value. */
const gapIn = oncePerProgram((method: Method, context): "always" | "sometimes" | undefined => {
  const { fn } = method;
  const result = resultOf(method, context);
  if (!result || fn.asteriskToken || ts.isGetAccessor(fn)) return undefined;
  const values = returnedExpressions(fn);
  if (values.length === 0) {
    const last = ts.isBlock(fn.body) ? fn.body.statements.at(-1) : undefined;
    const isStub = last !== undefined && ts.isThrowStatement(last) && returnStatements(fn).length === 0;
    return !isStub && (isNothing(result) || promisesReceiver(method, result, context)) ? "always" : undefined;
  }
  if (isNothing(result)) return values.some(isThis) ? undefined : "always";
  if (!values.every(isThis)) return undefined;
  if (!fn.type) return unionMembers(result).some(isNothing) ? "sometimes" : undefined;
  return promisesReceiver(method, result, context) && surelyFallsThrough(method) ? "sometimes" : undefined;
});

function surelyFallsThrough({ fn }: Method): boolean {
  const last = ts.isBlock(fn.body) ? fn.body.statements.at(-1) : undefined;
  const endsInOpenIf = last !== undefined && ts.isIfStatement(last) && !last.elseStatement;
  return endsInOpenIf || returnStatements(fn).some(({ expression }) => !expression);
}

/** Declared as `this` or as a type that it has: the type is right, and only the statement is missing. */
function promisesReceiver({ member }: Method, result: ts.Type, context: RuleContext): boolean {
  const declaration = result.getSymbol()?.declarations?.[0];
  return (
    declaration !== undefined && ts.isClassLike(member.parent) && lineageOf(member.parent, context).has(declaration)
  );
}

/** The compiler stops at the first broken link, but the chain compiles only once the later ones are mended too. */
function laterGaps(access: ts.PropertyAccessExpression, receiver: ts.Type, context: RuleContext): Method[] {
  const gaps: Method[] = [];
  for (let link = callOf(access); link && nextLink(link); link = nextLink(link)) {
    const member = memberOf(receiver, link.expression.name.text, context)?.valueDeclaration;
    const method = member && asMethod(member, context);
    if (!method || isAsync(method)) break;
    if (gapIn(method, context)) gaps.push(method);
    else if (!returnedExpressions(method.fn).every(isThis)) break;
  }
  return gaps;
}

function addReturns(broken: Method[], context: RuleContext): Finding["fix"] {
  const members = new Set(broken.flatMap(({ member }) => [member, ...overridesOf(member, context)]));
  const edits: RuleEdit[] = [];
  for (const member of members) {
    const method = asMethod(member, context);
    if (!method) return undefined;
    if (!gapIn(method, context) && alreadyReturnsThis(method)) continue;
    if (!gapIn(method, context) || !canReturnThis(method, context)) return undefined;
    edits.push(...annotationEdits(method, context), ...bodyEdits(method));
  }
  edits.push(...removeStaleExpectations(broken, context));
  const names = [...new Set(broken.map(({ name }) => `${name}()`))];
  return { title: `Add return this to ${new Intl.ListFormat("en").format(names)}`, edits };
}

function alreadyReturnsThis({ fn }: Method): boolean {
  const values = returnedExpressions(fn);
  return values.length > 0 && values.every(isThis) && (!fn.type || fn.type.kind === ts.SyntaxKind.ThisType);
}

function canReturnThis(method: Method, context: RuleContext): boolean {
  const { fn, member, name } = method;
  const inClass = ts.isClassLike(member.parent);
  if (isOverloaded(method) || hasThisParameter(fn) || (fn.type && ts.isTypePredicateNode(fn.type))) return false;
  if (ts.isPropertyDeclaration(member) && member.type) return false;
  if (isInJavaScript(fn) && ts.getJSDocReturnType(fn)) return false;
  if (inClass ? ts.isFunctionExpression(fn) : ts.isArrowFunction(fn)) return false;
  // An unfinished body has no closing brace to put the statement before.
  if (ts.isBlock(fn.body) && (fn.body.end === fn.body.statements.end || !returnedExpressions(fn).every(isThis)))
    return false;

  const uses = usesOf(member, name, context);
  if (uses.some(isRequiredToBeVoid)) return false;
  if (!isAsync(method)) return true;
  // Unlike `void`, `Promise<void>` accepts no other result, so anything that may expect it rules the fix out.
  if (!ts.isClassLike(member.parent) || isThenable(instanceTypeOf(member.parent, context), context)) return false;
  const isWaitedFor = ({ parent: { parent } }: ts.Node): boolean =>
    ts.isAwaitExpression(parent) || ts.isExpressionStatement(parent);
  return !member.parent.heritageClauses && membersNamed(name, context).length === 1 && uses.every(isWaitedFor);
}

function isRequiredToBeVoid(use: ts.PropertyAccessExpression): boolean {
  const call = callOf(use);
  if (!call) return false;
  const { parent } = ts.isAwaitExpression(call.parent) ? call.parent : call;
  if (ts.isVariableDeclaration(parent)) return parent.type !== undefined;
  const scope = scopeOf(call);
  return (
    hasBody(scope) && scope.type !== undefined && returnedExpressions(scope).some((at) => at === call || at === parent)
  );
}

function annotationEdits(method: Method, context: RuleContext): RuleEdit[] {
  const { fn, member } = method;
  const result = resultOf(method, context);
  if (!fn.type) return [];
  if (ts.isClassLike(member.parent) && !hasModifier(member, ts.ModifierFlags.Static)) {
    return result && isNothing(result) ? [replace(fn.type, isAsync(method) ? "Promise<this>" : "this")] : [];
  }
  // There is no `this` type here, so the compiler is left to infer one. The annotation starts right after its colon.
  return [{ ...replace(fn.type, ""), start: fn.type.pos - 1 }];
}

function bodyEdits({ fn }: Method): RuleEdit[] {
  const { body } = fn;
  if (!ts.isBlock(body)) return [insertBefore(body, "{ "), insertAfter(body, "; return this; }")];
  const bare = returnStatements(fn).filter(({ expression }) => !expression);
  const edits = bare.map((statement) => replace(statement, "return this;"));
  const last = body.statements.at(-1);
  const hasEnded = last !== undefined && (ts.isReturnStatement(last) || ts.isThrowStatement(last));
  return hasEnded ? edits : [...edits, appendStatement(body, "return this;")];
}
