import ts from "typescript";
import type { RuleContext } from "../rule";
import { builtInName, RETURN_THEIR_RECEIVER } from "./external";
import { calledMembers, implementationsOf, type Method } from "./methods";
import { oncePerProgram } from "./once";
import { declarationOf } from "./reader-code";
import {
  chainStart,
  contains,
  descendants,
  isAssignment,
  isMethodCall,
  isThis,
  linksOf,
  type MethodCall,
  returnedExpressions,
  unwrap,
} from "./syntax";

/** What a method does to its receiver: nothing that shows, sets a value, or adds to what is there. */
export type Change = "none" | "sets" | "adds";

const ADDING = /^(push|unshift|add|append)$/;
const SETTING = /^(set|delete|clear|pop|shift|splice|sort|reverse|fill)$/;

/** Defined when the call surely runs a method of the reader's that returns its receiver. */
export function ownStep(call: MethodCall, context: RuleContext): Change | undefined {
  const members = calledMembers(call, context);
  return members.length > 0 ? stepOf(members, context) : undefined;
}

// The list is the symbol's own, so every call to one method has the same key.
const stepOf = oncePerProgram((members: ts.NamedDeclaration[], context): Change | undefined => {
  const methods = implementationsOf(members, context);
  if (!methods?.every((method) => returnsReceiver(method, context))) return undefined;
  const changes = methods.map((method) => changeBy(method, context));
  return (["none", "sets", "adds"] as const).find((change) => changes.includes(change));
});

/** Whether these are surely methods of the reader's that make no change to their receiver. */
export function onlyRead(members: ts.Declaration[], context: RuleContext): boolean {
  return implementationsOf(members, context)?.every((method) => changeBy(method, context) === "none") ?? false;
}

function methodsRunBy(call: MethodCall, context: RuleContext): Method[] | undefined {
  return implementationsOf(calledMembers(call, context), context);
}

/** `this`, or in an object literal, the variable that holds it. */
function isReceiver(node: ts.Expression, { member }: Method, context: RuleContext): boolean {
  if (isThis(node) || node.kind === ts.SyntaxKind.SuperKeyword) return true;
  const variable = ts.isIdentifier(node) ? declarationOf(node, context) : undefined;
  return (
    !!variable &&
    ts.isVariableDeclaration(variable) &&
    !!variable.initializer &&
    unwrap(variable.initializer) === member.parent
  );
}

const returnsReceiver = oncePerProgram((method: Method, context): boolean => {
  if (ts.getCombinedModifierFlags(method.fn) & ts.ModifierFlags.Async) return false;
  const keepsReceiver = (link: MethodCall): boolean =>
    methodsRunBy(link, context)?.every((step) => returnsReceiver(step, context)) ??
    RETURN_THEIR_RECEIVER.has(builtInName(link, context) ?? "");
  const results = returnedExpressions(method.fn);
  const givesReceiver = (result: ts.Expression): boolean =>
    isReceiver(chainStart(result), method, context) && linksOf(result).every(keepsReceiver);
  return results.length > 0 && results.every(givesReceiver);
}, false);

const changeBy = oncePerProgram((method: Method, context): Change => {
  const { fn, member } = method;
  // Its state is in its fields, or in the variables of the function that made it.
  const isState = (expression: ts.Expression): boolean => {
    const node = unwrap(expression);
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) return isState(node.expression);
    if (isThis(node)) return true;
    const variable =
      ts.isIdentifier(node) && ts.isObjectLiteralExpression(member.parent) && declarationOf(node, context);
    return !!variable && !contains(fn, variable) && context.isReaderFile(variable.getSourceFile());
  };
  const changeAt = (node: ts.BinaryExpression | MethodCall): Change => {
    if (ts.isBinaryExpression(node)) {
      if (!isState(node.left)) return "none";
      const before = node.left.getText();
      const keepsOld = [`[...${before}`, `, ...${before}]`, `${before}.concat(`].some((text) =>
        node.right.getText().includes(text),
      );
      return keepsOld || node.operatorToken.kind === ts.SyntaxKind.PlusEqualsToken ? "adds" : "sets";
    }
    const { name, expression: target } = node.expression;
    if (name.text === "assign") return node.arguments[0] && isState(node.arguments[0]) ? "sets" : "none";
    const isOnItself = isReceiver(chainStart(target), method, context);
    const own = isOnItself && methodsRunBy(node, context);
    if (own) return strongest(own.map((step) => changeBy(step, context)));
    // A subclass of Array changes itself with the methods that it inherits.
    if (isOnItself ? !isReceiver(target, method, context) || !builtInName(node, context) : !isState(target))
      return "none";
    return ADDING.test(name.text) ? "adds" : SETTING.test(name.text) ? "sets" : "none";
  };
  const acts = descendants(fn.body, (node) => isAssignment(node) || isMethodCall(node));
  return strongest(acts.map(changeAt));
}, "none");

function strongest(changes: Change[]): Change {
  return (["adds", "sets"] as const).find((change) => changes.includes(change)) ?? "none";
}
