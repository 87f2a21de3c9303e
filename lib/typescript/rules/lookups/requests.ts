import ts from "typescript";
import type { RuleContext } from "../rule";
import { knownOf, libraryStep, madeByLibrary } from "./libraries";
import { functionsRunBy } from "./methods";
import { oncePerProgram } from "./once";
import { constantNamedBy, referencesTo } from "./reader-code";
import { chainEnd, descendants, isMethodCall, returnedExpressions, unwrap } from "./syntax";

/**
 * Whether a lazy value holds work that nothing has started, because it comes from a type that `givesLazy`, such as
 * Angular's HttpClient. It follows the value back through steps, constants and the reader's functions, whatever else
 * those do. Other Observables, such as a dialog's, may stand for work that is under way.
 */
export const isUnsentRequest = oncePerProgram((expression: ts.Expression, context): boolean => {
  const node = unwrap(expression);
  const variable = constantNamedBy(node, context);
  if (variable) return isOnlyHandedOn(variable, context) && isUnsentRequest(variable.initializer!, context);
  if (!ts.isCallExpression(node) || !knownOf(node, context)?.runBy) return false;

  const isRequest = (value: ts.Expression): boolean => isUnsentRequest(value, context);
  const own = functionsRunBy(node, context);
  if (own) return own.every((fn) => returnedExpressions(fn).some(isRequest));
  const receiver = isMethodCall(node) ? node.expression.expression : undefined;
  if (receiver && knownOf(receiver, context)?.givesLazy) return true;
  if (!(isMethodCall(node) && libraryStep(node, context)) && !madeByLibrary(node, context)) return false;
  // `forkJoin([request])`, and `pipe(switchMap(() => request))`.
  const given = node.arguments.flatMap((argument) => descendants(argument, ts.isCallExpression));
  return [...(receiver ? [receiver] : []), ...given].some(isRequest);
}, false);

/** Whether the constant is only returned or put in a cache, and not started or kept in a field for others to start. */
function isOnlyHandedOn(variable: ts.VariableDeclaration, context: RuleContext): boolean {
  return referencesTo(variable, context).every((use) => {
    const end = chainEnd(use);
    const user = ts.findAncestor(
      end.parent,
      (at) => !ts.isObjectLiteralElement(at) && !ts.isObjectLiteralExpression(at),
    )!;
    const isCached = isMethodCall(user) && user.expression.name.text === "set";
    return knownOf(end, context)?.runBy !== undefined && (ts.isReturnStatement(user) || isCached);
  });
}
