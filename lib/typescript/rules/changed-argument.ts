import ts from "typescript";
import { isDropped, isExperiment, voidAround } from "./lookups/dropped";
import { insertAfter } from "./lookups/edits";
import { builtInName } from "./lookups/external";
import { repeaterOf } from "./lookups/flow";
import { knownOf, libraryStep } from "./lookups/libraries";
import { argumentsFor, assignmentsTo, declarationOf, referencesTo, usesOfFunction } from "./lookups/reader-code";
import {
  calleeName,
  chainEnd,
  chainStart,
  contains,
  isAssignment,
  isInlineFunction,
  isMethodCall,
  linksOf,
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

export const changedArgument: Rule = {
  name: "changed-argument",
  description: "A function that changes its caller's value, and uses the result as a new one",
  fixes: "behaviour",
  level: "warn",
  kinds: [ts.SyntaxKind.CallExpression],
  check(node, context) {
    if (!isMethodCall(node)) return undefined;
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

/** A caller that is out of sight may want its value. */
function mayHarmCaller({ parameter, path }: Origin, context: RuleContext): boolean {
  const uses = usesOfFunction(parameter.parent, context);
  if (uses.length === 0 || uses.some((use) => (use.parent as ts.CallExpression).expression !== use)) return true;
  return argumentsFor(parameter, context).some((argument) => isStillWanted(argument, path, context));
}

/** False when the caller makes the value for this call, is done with it, or calls in order to change it. */
function isStillWanted(argument: ts.Expression, path: string[], context: RuleContext): boolean {
  const call = argument.parent;
  if (isAssignment(call.parent) && call.parent.left.getText() === argument.getText()) return false;
  if (isDropped(call, context) && knownOf(call, context)?.isValue) return false;
  const isHeld = (value: ts.Expression, [key, ...rest]: string[]): boolean => {
    const node = unwrap(value);
    const part = ts.isObjectLiteralExpression(node) && node.properties.find((each) => nameOf(each) === key);
    if (part && ts.isPropertyAssignment(part)) return isHeld(part.initializer, rest);
    if (part && ts.isShorthandPropertyAssignment(part)) return isHeld(part.name, rest);
    if (ts.isCallExpression(node))
      return (
        isMethodCall(node) &&
        linksOf(node).every((link) => libraryStep(link, context)?.effect === "mutate") &&
        isHeld(chainStart(node), [])
      );
    const variable = ts.isIdentifier(node) ? declarationOf(node, context) : undefined;
    if (!variable || !ts.isVariableDeclaration(variable) || scopeOf(variable) !== scopeOf(node)) return true;
    if (repeaterOf(node, variable) || referencesTo(variable, context).some((use) => use.pos >= node.end)) return true;
    return !variable.initializer || variable.end > node.pos || isHeld(variable.initializer, key ? [key, ...rest] : []);
  };
  return isHeld(argument, path);
}
