import ts from "typescript";
import { isAmong } from "../../libraries/names";
import { discardedResult } from "./discarded-result";
import { unionMembers } from "./lookups/classes";
import { isDropped, isExperiment } from "./lookups/dropped";
import { builtInName } from "./lookups/external";
import { knownOf } from "./lookups/libraries";
import { oncePerProgram } from "./lookups/once";
import { declarationOf, holderOf, referencesTo } from "./lookups/reader-code";
import {
  calleeName,
  chainEnd,
  chainStart,
  descendants,
  hasBody,
  isAssignment,
  isMethodCall,
  linksOf,
  type MethodCall,
  scopeOf,
} from "./lookups/syntax";
import { lineOf } from "./lookups/wording";
import { typeOf } from "./lookups/type-of";
import type { Rule, RuleContext } from "./rule";

const HAS_MEMBERS = ts.TypeFlags.Object | ts.TypeFlags.Intersection;
const THIS_DOES_NOT_FIT = 2684;

export const lostChainType: Rule = {
  name: "lost-chain-type",
  description: "A statement that drops a step's richer type, which later code relies on",
  kinds: [ts.SyntaxKind.CallExpression],
  check(node, context) {
    if (!isMethodCall(node)) return undefined;
    const { parent } = node;
    const isAssigned = isAssignment(parent) && parent.right === node;
    if (!isDropped(isAssigned ? parent : node, context)) return undefined;
    const start = chainStart(node);
    if (!ts.isIdentifier(start) || (isAssigned && parent.left.getText() !== start.text)) return undefined;

    const gained = gainedBy(node, start, context);
    const variable = gained && declarationOf(start, context);
    if (!variable || !ts.isVariableDeclaration(variable)) return undefined;
    const reliance =
      failingUse(variable, node, gained, context) ??
      (gained.length > 0 && !variable.type && typeReader(variable, context));
    // A dropped copy has lost more than its type.
    if (!reliance || isExperiment(node) || discardedResult.check(node, context)) return undefined;

    const name = start.text;
    return {
      node,
      message:
        `${calleeName(node)}() returns a richer type${gained.length > 0 ? `, with ${JSON.stringify(gained[0])} in it` : ""}, ` +
        `but ${name} keeps the type that it was declared with, and ${lineOf(reliance, node)} relies on that type. ` +
        `Write the steps as one chain, or keep each result in a new const.`,
    };
  },
};

/** The names that the result's type has and the variable's lacks. Undefined unless it is the same builder with a new type. */
function gainedBy(chain: MethodCall, start: ts.Identifier, context: RuleContext): string[] | undefined {
  const after = typeOf(chain, context);
  if (!after.isIntersection() && argumentsOf(after, context).length === 0) return undefined;
  const before = typeOf(start, context);
  if (before === after || !(after.flags & HAS_MEMBERS)) return undefined;
  const steps = linksOf(chain).map(calleeName);
  const declarationIn = (type: ts.Type) => type.getProperty(steps[0]!)?.declarations?.[0];
  if (!declarationIn(before) || declarationIn(before) !== declarationIn(after) || builtInName(chain, context))
    return undefined;
  const growing = knownOf(start, context)?.growsType;
  if (growing && !steps.some((step) => isAmong(step, growing))) return undefined;
  return [keysIn, literalsIn].flatMap((namesIn) => {
    const known = new Set([before, ...argumentsOf(before, context)].flatMap(namesIn));
    return [...argumentsOf(after, context), after].flatMap(namesIn).filter((name) => !known.has(name));
  });
}

function keysIn(type: ts.Type): string[] {
  return type.flags & HAS_MEMBERS ? type.getProperties().map(({ name }) => name) : [];
}

function literalsIn(type: ts.Type): string[] {
  return type.isStringLiteral() ? [type.value] : [];
}

function argumentsOf(type: ts.Type, context: RuleContext): readonly ts.Type[] {
  if (type.isIntersection()) return type.types.flatMap((part) => argumentsOf(part, context));
  const reference = type as ts.TypeReference;
  // The last of a reference's may be the `this` type.
  const given =
    reference.objectFlags & ts.ObjectFlags.Reference
      ? context.checker.getTypeArguments(reference).slice(0, reference.target.typeParameters?.length ?? 0)
      : type.aliasTypeArguments;
  return given?.flatMap(unionMembers) ?? [];
}

/** A later use that does not compile for want of what the step added. */
function failingUse(
  variable: ts.VariableDeclaration,
  step: ts.Node,
  gained: string[],
  context: RuleContext,
): ts.Node | undefined {
  const file = step.getSourceFile();
  const uses = laterUses(variable, step, context);
  const errors = uses.length > 0 ? context.program.getSemanticDiagnostics(file) : [];
  return uses.find((use) => {
    const { pos, end } = ts.findAncestor(use, ts.isStatement) ?? use;
    return errors.some(({ start = -1, length = 0, code, messageText }) => {
      if (start < pos || start >= end) return false;
      // Some messages do not repeat the key that they point at.
      const text = `${ts.flattenDiagnosticMessageText(messageText, " ")} '${file.text.slice(start + 1, start + length - 1)}'`;
      return gained.length === 0
        ? code === THIS_DOES_NOT_FIT
        : gained.some((name) => text.includes(`'${name}'`) || text.includes(`'"${name}"'`));
    });
  });
}

/** The uses of a variable after `step`, and of the variables that are made from it. */
function laterUses(variable: ts.VariableDeclaration, step: ts.Node, context: RuleContext): ts.Node[] {
  const variables = new Set<ts.NamedDeclaration>([variable]);
  const uses: ts.Node[] = [];
  for (const each of variables) {
    for (const use of referencesTo(each, context)) {
      if (use.getSourceFile() !== step.getSourceFile() || use.pos < step.end) continue;
      uses.push(use);
      const holder = ts.findAncestor(use, (at) => ts.isVariableDeclaration(at) || ts.isStatement(at));
      if (!holder || !ts.isVariableDeclaration(holder)) continue;
      for (const named of [holder, ...descendants(holder.name, ts.isBindingElement)]) variables.add(named);
    }
  }
  return uses;
}

/** A place that derives another type from that of a variable, an alias or a function's result: `hc<typeof app>(…)`, `testClient(app)`. */
const typeReader = oncePerProgram((holder: ts.NamedDeclaration, context): ts.Node | false => {
  const uses = referencesTo(holder, context).filter(({ parent }) => !ts.isImportOrExportSpecifier(parent));
  // It is there for code that this program does not hold, such as a client.
  if (ts.isTypeAliasDeclaration(holder) && uses.length === 0) return holder;
  for (const use of uses) {
    const reader =
      ts.isTypeQueryNode(use.parent) || ts.isTypeReferenceNode(use.parent)
        ? readerOfType(use.parent, context)
        : readerOfValue(use, context);
    if (reader) return reader;
  }
  return false;
}, false);

function readerOfType(type: ts.TypeNode, context: RuleContext): ts.Node | false {
  const { parent } = type;
  if (ts.isTypeAliasDeclaration(parent)) return typeReader(parent, context);
  if (ts.isUnionTypeNode(parent) || ts.isIntersectionTypeNode(parent)) return readerOfType(parent, context);
  // An annotation such as `(app: typeof app)` asks no more of the type than it has.
  return ts.isCallOrNewExpression(parent) || ts.isTypeReferenceNode(parent) || ts.isConditionalTypeNode(parent)
    ? type
    : false;
}

function readerOfValue(use: ts.Expression, context: RuleContext): ts.Node | false {
  const call = use.parent;
  if (ts.isCallExpression(call) && call.expression === use) return readerOfValue(call, context);
  const isArgument = ts.isCallExpression(call);
  // A helper that is handed a query passes its rows on, whatever they are. One that is handed an app reads its routes.
  if (isArgument && (knownOf(use, context)?.runBy || !resultDependsOn(call, use, context))) return false;
  const value = chainEnd(isArgument ? call : use);
  const isBuilder =
    knownOf(value, context)?.growsType || typeOf(value, context).getSymbol() === typeOf(use, context).getSymbol();
  if (!isBuilder) return isArgument && !isDropped(value, context) && use;
  // It went into another builder, so the question is who reads that one's type.
  const { parent } = value;
  const fn = ts.isReturnStatement(parent) && scopeOf(parent);
  if (fn && hasBody(fn)) return !fn.type && typeReader(holderOf(fn), context);
  return ts.isVariableDeclaration(parent) && !parent.type && typeReader(parent, context);
}

/** Whether a type parameter is inferred from the argument, and goes into the result. */
function resultDependsOn(call: ts.CallExpression, argument: ts.Expression, context: RuleContext): boolean {
  const { checker } = context;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  if (
    !declaration?.typeParameters ||
    ts.isJSDocSignature(declaration) ||
    call.typeArguments ||
    builtInName(call, context)
  )
    return false;
  const given = declaration.parameters[call.arguments.indexOf(argument)]?.type?.getText() ?? "";
  const result = declaration.type?.getText() ?? "";
  const mentions = (text: string, name: string): boolean => text.split(/[^\w$]+/).includes(name);
  return declaration.typeParameters.some(({ name }) => mentions(given, name.text) && mentions(result, name.text));
}
