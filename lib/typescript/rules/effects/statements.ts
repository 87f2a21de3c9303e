import ts from "typescript";
import { declarationsOfType, unionMembers } from "../lookups/classes";
import { isBuiltIn } from "../lookups/external";
import { type FunctionWithBody, hasModifier, hasThisParameter, nameOf } from "../lookups/syntax";
import { evaluateArgument, knownTruth } from "./conditions";
import {
  ABSENT,
  anyOf,
  either,
  EXISTING,
  type Frame,
  fresh,
  giveUp,
  inBranch,
  readField,
  type Simulation,
  type Value,
} from "./values";

/** Marks `...values` in an argument list, after which positions are unknown. */
export const SPREAD: Value = { kind: "existing" };

export function invoke(fn: FunctionWithBody, self: Value, args: Value[], run: Simulation, closure?: Frame): Value {
  // A generator's body waits for someone to iterate.
  if (fn.asteriskToken) return EXISTING;
  if (hasModifier(fn, ts.ModifierFlags.Async)) giveUp();
  // The first recursive call is followed with nothing known of its input, and so stands for all the deeper ones.
  const nesting = run.active.filter((each) => each === fn).length;
  if (nesting > 1) return EXISTING;
  if (nesting > 0) [self, args] = [EXISTING, [SPREAD]];
  const frame: Frame = {
    run,
    self: ts.isArrowFunction(fn) && closure ? closure.self : self,
    variables: new Map(),
    returned: [],
    outer: closure,
  };
  bindParameters(fn, args, frame);
  runBody(fn, frame);
  return anyOf(frame.returned);
}

export function callValue(callee: Value, self: Value, args: Value[], run: Simulation): Value {
  if (callee.kind !== "function") giveUp();
  return invoke(callee.fn, ts.isArrowFunction(callee.fn) ? EXISTING : self, args, run, callee.closure);
}

export function bindParameters(fn: FunctionWithBody, args: Value[], frame: Frame): void {
  const spreadAt = args.includes(SPREAD) ? args.indexOf(SPREAD) : Infinity;
  fn.parameters.slice(hasThisParameter(fn) ? 1 : 0).forEach((parameter, index) => {
    const given = index >= spreadAt ? EXISTING : (args[index] ?? ABSENT);
    const { initializer } = parameter;
    const fallback = initializer ? evaluateArgument(initializer, frame) : ABSENT;
    bind(parameter, parameter.dotDotDotToken ? fresh(frame.run) : given === ABSENT ? fallback : given, frame);
  });
}

export function runBody(fn: FunctionWithBody, frame: Frame): void {
  const { run } = frame;
  if (ts.isConstructorDeclaration(fn) && run.active.includes(fn)) giveUp();
  const { depth } = run;
  run.active.push(fn);
  if (ts.isBlock(fn.body)) execute(fn.body, frame);
  else frame.returned.push(run.evaluate(fn.body, frame));
  run.active.pop();
  run.depth = depth;
}

function bind(
  target: ts.VariableDeclaration | ts.ParameterDeclaration | ts.BindingElement,
  value: Value,
  frame: Frame,
) {
  const { run } = frame;
  const { name } = target;
  if (ts.isIdentifier(name)) {
    frame.variables.set(target, { value, depth: run.depth });
    return;
  }
  if (ts.isArrayBindingPattern(name)) iterate(name, value, run);
  for (const element of name.elements) {
    if (!ts.isBindingElement(element)) continue;
    const key = ts.isObjectBindingPattern(name) ? (element.propertyName?.getText() ?? nameOf(element)) : undefined;
    const property = key && run.context.checker.getTypeAtLocation(name).getProperty(key);
    if (property && property.flags & ts.SymbolFlags.GetAccessor) giveUp();
    const part = element.dotDotDotToken ? fresh(run) : readField(value, key, run);
    bind(element, element.initializer ? either(part, run.evaluate(element.initializer, frame)) : part, frame);
  }
}

/** Looping over a collection leaves no trace. Looping over an iterator uses it up, or runs a generator. */
export function iterate(node: ts.Node, value: Value, { context }: Simulation): void {
  const { checker } = context;
  for (const type of unionMembers(checker.getNonNullableType(checker.getTypeAtLocation(node)))) {
    if (type.flags & ts.TypeFlags.Any) giveUp();
    const apparent = checker.getApparentType(type);
    if (checker.isArrayLikeType(apparent)) continue;
    const isCollection = /^(String|(Readonly)?(Map|Set))$/.test(apparent.getSymbol()?.name ?? "");
    const isStandard = declarationsOfType(type, context).every((declaration) => isBuiltIn(declaration, context));
    if (!isStandard || !(isCollection || value.kind === "fresh")) giveUp();
  }
}

function execute(node: ts.Node | undefined, frame: Frame): void {
  const { run } = frame;
  const perhaps = (...parts: (ts.Node | undefined)[]): void =>
    inBranch(run, () => parts.forEach((part) => execute(part, frame)));

  if (!node || ts.isEmptyStatement(node) || ts.isBreakOrContinueStatement(node)) return;
  if (ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node)) return;

  if (ts.isFunctionDeclaration(node)) return;
  if (ts.isBlock(node) || ts.isCaseOrDefaultClause(node)) executeAll(node.statements, frame);
  else if (ts.isExpressionStatement(node)) run.evaluate(node.expression, frame);
  else if (ts.isVariableStatement(node)) execute(node.declarationList, frame);
  else if (ts.isVariableDeclarationList(node)) {
    if (node.flags & ts.NodeFlags.Using) giveUp();
    for (const variable of node.declarations) {
      bind(variable, variable.initializer ? run.evaluate(variable.initializer, frame) : EXISTING, frame);
    }
  } else if (ts.isReturnStatement(node)) {
    frame.returned.push(node.expression ? run.evaluate(node.expression, frame) : EXISTING);
  } else if (ts.isThrowStatement(node)) run.outcome.mayThrow = true;
  else if (ts.isIfStatement(node)) {
    run.evaluate(node.expression, frame);
    const truth = knownTruth(node.expression, frame);
    if (truth === undefined) perhaps(node.thenStatement, node.elseStatement);
    else execute(truth ? node.thenStatement : node.elseStatement, frame);
  } else if (ts.isSwitchStatement(node)) {
    run.evaluate(node.expression, frame);
    perhaps(...node.caseBlock.clauses);
  } else if (ts.isTryStatement(node)) perhaps(node.tryBlock, node.catchClause?.block, node.finallyBlock);
  else if (ts.isIterationStatement(node, false)) {
    const body = loopBody(node, frame);
    // The second pass sees what the first one assigned.
    perhaps(...body, ...body);
  } else if (ts.isExpression(node)) run.evaluate(node, frame);
  else giveUp();
}

function executeAll(statements: readonly ts.Statement[], frame: Frame): void {
  const { depth } = frame.run;
  for (const statement of statements) {
    const returns = frame.returned.length;
    const isLast = surelyReturns(statement, frame);
    execute(statement, frame);
    if (isLast) break;
    // What follows an early return may be skipped.
    if (frame.returned.length > returns) frame.run.depth++;
  }
  frame.run.depth = depth;
}

function surelyReturns(node: ts.Statement | undefined, frame: Frame): boolean {
  if (node && ts.isIfStatement(node)) {
    const truth = knownTruth(node.expression, frame);
    return truth !== undefined && surelyReturns(truth ? node.thenStatement : node.elseStatement, frame);
  }
  if (node && ts.isBlock(node)) return node.statements.length > 0 && ts.isReturnStatement(node.statements.at(-1)!);
  return node !== undefined && ts.isReturnStatement(node);
}

/** Starts a loop, and gives the parts that repeat. */
function loopBody(loop: ts.IterationStatement, frame: Frame): (ts.Node | undefined)[] {
  if (ts.isWhileStatement(loop) || ts.isDoStatement(loop)) return [loop.expression, loop.statement];
  if (ts.isForStatement(loop)) {
    execute(loop.initializer, frame);
    return [loop.condition, loop.statement, loop.incrementor];
  }
  if (!(ts.isForOfStatement(loop) || ts.isForInStatement(loop))) giveUp();
  if (!ts.isVariableDeclarationList(loop.initializer)) giveUp();
  const source = frame.run.evaluate(loop.expression, frame);
  if (ts.isForOfStatement(loop)) iterate(loop.expression, source, frame.run);
  return [loop.initializer, loop.statement];
}
