import ts from "typescript";
import { declarationsOfType, subclassesOf } from "../lookups/classes";
import { builtInName } from "../lookups/external";
import { allMethods, implementationsOf } from "../lookups/methods";
import { declarationOf } from "../lookups/reader-code";
import { hasBody, isAssignment, isConst, isInlineFunction, isShortCircuit, nameOf, unwrap } from "../lookups/syntax";
import { callAnyOf, evaluateCall, evaluateElement, evaluateNew } from "./calls";
import { fallsToRight, knownTruth } from "./conditions";
import {
  copyFields,
  either,
  EXISTING,
  findVariable,
  type Frame,
  RECEIVER,
  fresh,
  giveUp,
  inBranch,
  readField,
  type Value,
  writeField,
} from "./values";

const { SyntaxKind } = ts;
const CONSTANTS = [
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
  SyntaxKind.NullKeyword,
  SyntaxKind.OmittedExpression,
];

type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

export function evaluate(expression: ts.Expression, frame: Frame): Value {
  const { run } = frame;
  if (run.stepsLeft-- <= 0) giveUp();
  const node = unwrap(expression);

  if (ts.isLiteralExpression(node) || CONSTANTS.includes(node.kind)) return EXISTING;
  if (node.kind === SyntaxKind.ThisKeyword || node.kind === SyntaxKind.SuperKeyword) return frame.self;
  if (ts.isIdentifier(node)) return readVariable(node, frame);
  if (isAccess(node)) return readProperty(node, frame);
  if (isInlineFunction(node)) return { kind: "function", fn: node, closure: frame };
  if (ts.isCallExpression(node)) return evaluateCall(node, frame);
  if (ts.isNewExpression(node)) return evaluateNew(node, frame);
  if (ts.isObjectLiteralExpression(node)) return evaluateObject(node, frame);
  if (ts.isBinaryExpression(node)) return evaluateBinary(node, frame);
  if (ts.isConditionalExpression(node)) {
    evaluate(node.condition, frame);
    const truth = knownTruth(node.condition, frame);
    if (truth !== undefined) return evaluate(truth ? node.whenTrue : node.whenFalse, frame);
    return inBranch(run, () => either(evaluate(node.whenTrue, frame), evaluate(node.whenFalse, frame)));
  }
  if (ts.isArrayLiteralExpression(node)) {
    for (const element of node.elements) evaluateElement(element, frame);
    return { ...fresh(run), collection: "Array" };
  }

  if (ts.isTemplateExpression(node)) for (const span of node.templateSpans) evaluate(span.expression, frame);
  else if (ts.isTypeOfExpression(node) || ts.isVoidExpression(node)) evaluate(node.expression, frame);
  else if (ts.isDeleteExpression(node)) assign(node.expression, EXISTING, frame);
  else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    const counts = node.operator === SyntaxKind.PlusPlusToken || node.operator === SyntaxKind.MinusMinusToken;
    if (counts) assign(node.operand, EXISTING, frame);
    else evaluate(node.operand, frame);
  } else giveUp();
  return EXISTING;
}

function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

function readVariable(node: ts.Identifier, frame: Frame): Value {
  const { context } = frame.run;
  const declaration = declarationOf(node, context);
  if (!declaration || !context.isReaderFile(declaration.getSourceFile())) return EXISTING;
  const local = findVariable(declaration, frame);
  if (local) return local.value;

  const isAlias = isConst(declaration) && declaration.initializer;
  const definition = isAlias ? unwrap(isAlias) : declaration;
  if (ts.isClassLike(definition)) return { kind: "class", candidates: [definition] };
  if (!hasBody(definition)) return EXISTING;
  // Its own variables are found if it is a nested function; an arrow's `this` is not ours.
  return { kind: "function", fn: definition, closure: { ...frame, self: EXISTING } };
}

function keyOf(node: Access, frame: Frame): string | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name.text;
  evaluate(node.argumentExpression, frame);
  return ts.isStringLiteralLike(node.argumentExpression) ? node.argumentExpression.text : undefined;
}

function accessorsOf(node: Access, { run: { context } }: Frame): ts.AccessorDeclaration[] {
  const symbol = context.checker.getSymbolAtLocation(
    ts.isPropertyAccessExpression(node) ? node : node.argumentExpression,
  );
  return (symbol?.declarations ?? [])
    .filter(ts.isAccessor)
    .filter((accessor) => context.isReaderFile(accessor.getSourceFile()));
}

function readProperty(node: Access, frame: Frame): Value {
  const { run } = frame;
  const { context } = run;
  const target = evaluate(node.expression, frame);
  const key = keyOf(node, frame);
  if (key === "constructor") {
    const type = context.checker.getTypeAtLocation(instanceBehind(node.expression, frame));
    const classesOf = (at: ts.Type) => declarationsOfType(at, context).filter(ts.isClassLike);
    // The caller may know of a subclass, which rules out the base's other subclasses.
    const known = target === RECEIVER && run.receiverType ? classesOf(run.receiverType) : [];
    const classes = known.length > 0 ? known : classesOf(type);
    const candidates = classes.flatMap((owner) => [owner, ...subclassesOf(owner, context)]);
    return candidates.length > 0 ? { kind: "class", candidates } : EXISTING;
  }
  const getters = accessorsOf(node, frame).filter(ts.isGetAccessor);
  if (getters.length === 0) {
    const field = readField(target, key, run);
    // A deep copy stops at instances of classes.
    const isDeepCopy = field.kind === "fresh" && field.rest === "fresh";
    return isDeepCopy && declarationsOfType(context.checker.getTypeAtLocation(node), context).some(ts.isClassLike)
      ? EXISTING
      : field;
  }
  const find = node.expression.kind === SyntaxKind.SuperKeyword ? allMethods : implementationsOf;
  return callAnyOf(find(getters, context) ?? giveUp(), target, [], run);
}

/** `Object.getPrototypeOf(query)` has the same constructor as `query`, but no type. */
function instanceBehind(expression: ts.Expression, { run }: Frame): ts.Expression {
  const node = unwrap(expression);
  const isPrototype =
    ts.isCallExpression(node) && builtInName(node, run.context) === "ObjectConstructor.getPrototypeOf";
  return (isPrototype && node.arguments[0]) || node;
}

function assign(expression: ts.Expression, value: Value, frame: Frame): void {
  const { run } = frame;
  const node = unwrap(expression);
  if (isAccess(node)) {
    if (accessorsOf(node, frame).length > 0) giveUp();
    writeField(evaluate(node.expression, frame), keyOf(node, frame), value, run);
    return;
  }
  const declaration = ts.isIdentifier(node) ? declarationOf(node, run.context) : undefined;
  const variable = (declaration && findVariable(declaration, frame)) ?? giveUp();
  variable.value = run.depth > variable.depth ? either(variable.value, value) : value;
}

function evaluateBinary(node: ts.BinaryExpression, frame: Frame): Value {
  const isPlainAssignment = node.operatorToken.kind === SyntaxKind.EqualsToken;
  if (isPlainAssignment) {
    const value = evaluate(node.right, frame);
    assign(node.left, value, frame);
    return value;
  }
  const left = evaluate(node.left, frame);
  if (fallsToRight(node, frame)) {
    const value = evaluate(node.right, frame);
    if (isAssignment(node)) assign(node.left, value, frame);
    return value;
  }
  const right = inBranch(frame.run, () => evaluate(node.right, frame));
  if (isAssignment(node)) assign(node.left, either(left, right), frame);
  return isAssignment(node) || isShortCircuit(node) ? either(left, right) : EXISTING;
}

function evaluateObject(node: ts.ObjectLiteralExpression, frame: Frame): Value {
  const { run } = frame;
  const object = fresh(run, "none");
  for (const property of node.properties) {
    if (ts.isSpreadAssignment(property)) {
      copyFields(object, evaluate(property.expression, frame), run);
      continue;
    }
    if (ts.isComputedPropertyName(property.name)) evaluate(property.name.expression, frame);
    let value = EXISTING;
    if (ts.isPropertyAssignment(property)) value = evaluate(property.initializer, frame);
    else if (ts.isShorthandPropertyAssignment(property)) value = evaluate(property.name, frame);
    else if (ts.isMethodDeclaration(property) && hasBody(property)) {
      value = { kind: "function", fn: property, closure: frame };
    }
    writeField(object, nameOf(property), value, run);
  }
  return object;
}
