import ts from "typescript";
import { isDropped, isExperiment, voidAround } from "./lookups/dropped";
import { insertAfter } from "./lookups/edits";
import { builtInName } from "./lookups/external";
import { repeaterOf } from "./lookups/flow";
import { knownOf, libraryStep, namedInFacts } from "./lookups/libraries";
import { argumentsFor, assignmentsTo, declarationOf, referencesTo, usesOfFunction } from "./lookups/reader-code";
import {
  calleeName,
  chainEnd,
  contains,
  isAssignment,
  isInlineFunction,
  isMethodCall,
  nameOf,
  scopeOf,
  unwrap,
} from "./lookups/syntax";
import { typeOf } from "./lookups/type-of";
import { shortTypeName } from "./lookups/wording";
import { reusedBuilder } from "./reused-builder";
import type { Rule, RuleContext } from "./rule";

/** A parameter, or the part of it that `path` leads to. */
interface Origin {
  parameter: ts.ParameterDeclaration;
  path: string[];
}

const valueTypes = namedInFacts(({ isValue, names }) => (isValue ? names : []));

export const changedArgument: Rule = {
  name: "changed-argument",
  description: "A function that changes its caller's value, and uses the result as a new one",
  fixes: "behaviour",
  level: "warn",
  kinds: [ts.SyntaxKind.CallExpression],
  check(node, context) {
    if (valueTypes(context).size === 0 || !isMethodCall(node)) return undefined;
    const start = node.expression.expression;
    // As a statement, the step is there to make the change.
    const end = chainEnd(node);
    if (ts.isCallExpression(start) || isDropped(end, context) || voidAround(end)) return undefined;
    const { known, effect } = libraryStep(node, context) ?? {};
    const origin = known?.isValue && effect === "mutate" && originOf(start, context);
    if (!origin || !mayHarmCaller(origin, context) || isExperiment(node) || reusedBuilder.check(node, context))
      return undefined;
    const { clone } = known;
    return {
      node: end,
      message:
        `${calleeName(node)}() changes ${start.getText()}, which is the caller's own ` +
        `${shortTypeName(typeOf(start, context), context)}, and its result is that same object. Start from a copy.`,
      fix:
        clone && !ts.isOptionalChain(node)
          ? { title: `Add ${clone}()`, edits: [insertAfter(start, `.${clone}()`)] }
          : undefined,
    };
  },
};

function originOf(value: ts.Expression, context: RuleContext): Origin | undefined {
  const node = unwrap(value);
  const below = (origin: Origin | undefined, name = ""): Origin | undefined =>
    origin && { ...origin, path: [...origin.path, name] };
  const ofHolder = (holder: ts.Node): Origin | undefined => {
    if (ts.isParameter(holder)) {
      const call = holder.parent.parent;
      if (!isInlineFunction(holder.parent) || !ts.isCallOrNewExpression(call)) return { parameter: holder, path: [] };
      // What any other callback is given may have been made for it.
      const isElement = isMethodCall(call) && /^Array\.(?!reduce)/.test(builtInName(call, context) ?? "");
      return isElement ? below(originOf(call.expression.expression, context)) : undefined;
    }
    const loop = holder.parent?.parent;
    if (loop && ts.isForOfStatement(loop) && loop.initializer === holder.parent)
      return below(originOf(loop.expression, context));
    if (ts.isBindingElement(holder))
      return below(ofHolder(holder.parent.parent), holder.propertyName?.getText() ?? nameOf(holder));
    const source = ts.isVariableDeclaration(holder) && holder.initializer;
    return source && source.end <= node.pos ? originOf(source, context) : undefined;
  };
  const holder = declarationOf(node, context);
  // `day = day.clone()` makes it the function's own.
  const isReplaced =
    holder && assignmentsTo(holder, context).some((at) => at.end <= node.pos && contains(scopeOf(at), node));
  if (isReplaced) return undefined;
  if (ts.isPropertyAccessExpression(node)) return below(originOf(node.expression, context), node.name.text);
  return ts.isIdentifier(node) && holder ? ofHolder(holder) : undefined;
}

/** Whether some caller still wants the value. One that is out of sight may. `asked` ends the search in recursive code. */
function mayHarmCaller({ parameter, path }: Origin, context: RuleContext, asked = new Set<ts.Node>()): boolean {
  const isWanted = (value: ts.Expression, keys: string[]): boolean => {
    const node = unwrap(value);
    if (asked.has(node)) return false;
    asked.add(node);
    const part = ts.isObjectLiteralExpression(node) && node.properties.find((each) => nameOf(each) === keys[0]);
    if (part)
      return isWanted(ts.isPropertyAssignment(part) ? part.initializer : (part.name as ts.Identifier), keys.slice(1));
    // A call is taken to make a new value, unless it is a mutating step.
    if (ts.isCallExpression(node))
      return (
        isMethodCall(node) &&
        libraryStep(node, context)?.effect === "mutate" &&
        isWanted(node.expression.expression, [])
      );
    const holder = ts.isIdentifier(node) ? declarationOf(node, context) : undefined;
    if (!holder || scopeOf(holder) !== scopeOf(node) || repeaterOf(node, holder)) return true;
    if (referencesTo(holder, context).some((use) => use.pos >= node.end)) return true;
    if (ts.isParameter(holder)) return mayHarmCaller({ parameter: holder, path: keys }, context, asked);
    return !ts.isVariableDeclaration(holder) || !holder.initializer || isWanted(holder.initializer, keys);
  };
  const uses = usesOfFunction(parameter.parent, context);
  if (uses.length === 0 || uses.some((use) => (use.parent as ts.CallExpression).expression !== use)) return true;
  return argumentsFor(parameter, context).some((given) => !isGivenToChange(given, context) && isWanted(given, path));
}

/** `advance(day);` and `day = advance(day)`. */
function isGivenToChange(argument: ts.Expression, context: RuleContext): boolean {
  const call = argument.parent;
  if (isAssignment(call.parent)) return call.parent.left.getText() === argument.getText();
  return isDropped(call, context) && knownOf(call, context)?.isValue === true;
}
