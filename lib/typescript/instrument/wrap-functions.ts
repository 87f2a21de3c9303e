import ts from "typescript";
import { tracerName as tracer } from "../../report/trace";
import { forEachDescendant } from "../syntax/spans";
import { isMention } from "../syntax/variables";
import { outermostWrapper, unwrap } from "../syntax/wrappers";
import { closureCode, isFirstStatement, noVariables, type Wrapper } from "./wrap-state";

// A function tells the tracer, as it is made, which variables it can see. One that is async, or is a task that may be
// run later, also tells when it starts and ends. It stays the same function. See runtime/trace/work.ts.

const task = `${tracer}t`;
const frame = `${tracer}f`;

type Fn = ts.FunctionLikeDeclaration;
type Inline = ts.ArrowFunction | ts.FunctionExpression;

function isInline(node: ts.Node): node is Inline {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

/** Whether a value is handed to a function or put in a list, by itself or as a member of an object literal. */
function isPassed(node: ts.Node): boolean {
  const value = outermostWrapper(node);
  const { parent } = value;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    if (parent.expression === value) return false;
    // These make an object of what they are given, and do not run it.
    const callee = ts.isPropertyAccessExpression(parent.expression) ? parent.expression.expression : parent.expression;
    const maker = ts.isIdentifier(callee) ? callee.text : "";
    return maker === "Object" ? isPassed(parent) : maker !== "Proxy";
  }
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) return isPassed(parent.parent);
  return ts.isArrayLiteralExpression(parent);
}

function findPassedNames(files: readonly ts.SourceFile[]): Set<string> {
  const names = new Set<string>();
  for (const file of files)
    forEachDescendant(file, (node) => isMention(node) && isPassed(node) && names.add(node.text));
  return names;
}

/** The name that an anonymous function gets from its place, or `null` if that is not known until it runs. */
function givenName(node: Inline): string | null | undefined {
  if (node.name) return;
  const { parent } = outermostWrapper(node);
  if (ts.isExportAssignment(parent)) return null;
  if (ts.isBinaryExpression(parent))
    return ts.isIdentifier(parent.left) && /^(&&|\|\||\?\?)?=$/.test(parent.operatorToken.getText())
      ? parent.left.text
      : undefined;
  const { name } = parent as ts.NamedDeclaration;
  if (
    !name ||
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectBindingPattern(name) ||
    ts.isArrayBindingPattern(name)
  )
    return;
  return "text" in name && name.text !== "__proto__" ? name.text : null;
}

/** Where a wrapper would change the grammar, or the words of an error. */
function mustStayBare(node: ts.Node): boolean {
  const value = outermostWrapper(node);
  const { parent } = value;
  const isCallee = (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression === value;
  return (
    isCallee ||
    ts.isForOfStatement(parent) ||
    ts.isSpreadElement(parent) ||
    (isInline(node) && givenName(node) === null)
  );
}

export function createFunctionWrappers(files: readonly ts.SourceFile[]): (node: ts.Node) => (Wrapper | undefined)[] {
  let passedNames: Set<string> | undefined;
  const isPassedByName = (name: string): boolean => (passedNames ??= findPassedNames(files)).has(name);

  /** A task is a function that is handed on. Others are methods and helpers, which work for whoever calls them. */
  function isTask(node: Fn): boolean {
    if (node.asteriskToken) return false;
    if (ts.isFunctionDeclaration(node)) return isPassedByName(node.name?.text ?? "");
    if (ts.isMethodDeclaration(node))
      return ts.isObjectLiteralExpression(node.parent) && ts.isIdentifier(node.name) && isPassed(node.parent);
    if (!isInline(node) || mustStayBare(node)) return false;
    const { parent } = outermostWrapper(node);
    if (ts.isVariableDeclaration(parent)) return isPassedByName(parent.name.getText());
    return ts.isPropertyAssignment(parent) ? isPassed(node) : !ts.isPropertyDeclaration(parent);
  }

  const isAsync = (node: Fn): boolean =>
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) !== 0 && !node.asteriskToken;
  const isTimed = (node: ts.Node | undefined): node is Fn =>
    ts.isFunctionLike(node) && (isAsync(node as Fn) || isTask(node as Fn));

  function body(node: Fn): Wrapper {
    const name = node.name?.getText();
    const own = isInline(node)
      ? task
      : ts.isFunctionDeclaration(node)
        ? `${tracer}.task(${name})`
        : `${tracer}.task(this, "${name}")`;
    const [open, close] = ts.isBlock(node.body!) ? ["", ""] : [`{ return ${tracer}.gives(${frame}, (`, ")); }"];
    return [
      `{ const ${frame} = ${tracer}.enter(${isTask(node) ? own : "void 0"}, ${isAsync(node)}); try ${open}`,
      `${close} catch (${tracer}e) { if (${frame}) ${frame}.failed = true; throw ${tracer}e; } finally { ${tracer}.leave(${frame}); } }`,
    ];
  }

  function inline(node: Inline): Wrapper | undefined {
    const isMember = ts.isPropertyAssignment(outermostWrapper(node).parent);
    if (mustStayBare(node) || (isMember && !isTask(node))) return;
    const closure = closureCode(node, [node]);
    if (closure === noVariables && !isTask(node)) return;
    const name = JSON.stringify(givenName(node));
    const opening = ` ${tracer}.fn(${closure}, "${isMember ? "member" : isPassed(node) ? "callback" : "other"}", (${task}) => `;
    // As a property's value, it is named just as it was.
    return name ? [`${opening}({ ${name}: `, ` })[${name}])`] : [opening, ")"];
  }

  function literal(node: ts.ObjectLiteralExpression): Wrapper | undefined {
    const members = node.properties.filter((member) => {
      const value = ts.isPropertyAssignment(member) ? unwrap(member.initializer) : member;
      return isInline(value) ? !isTask(value) : ts.isFunctionLike(value);
    });
    if (members.length === 0 || mustStayBare(node)) return;
    const closure = closureCode(node, members);
    const keys = members.flatMap(({ name }) => {
      if (!ts.isComputedPropertyName(name!)) return JSON.stringify(name!.text);
      // Only a key that can be read again with no effect.
      return /^(Symbol\.)?[\w$]+$/.exec(name.expression.getText())?.[0] ?? [];
    });
    if (closure !== noVariables || isPassed(node))
      return [` ${tracer}.literal(${closure}, `, `, [${keys.join(", ")}], ${isPassed(node)})`];
  }

  /** Declarations are hoisted, so they are handed over at the start of their block. */
  function declared(statements: readonly ts.Statement[]): Wrapper {
    const calls = statements.filter(ts.isFunctionDeclaration).map((node) => {
      const closure = node.body && node.name && closureCode(node, [node]);
      return closure && (closure !== noVariables || isTask(node))
        ? `${tracer}.declared(${closure}, ${node.name!.text}); `
        : "";
    });
    return [calls.join(""), ""];
  }

  return (node) => {
    const { parent } = node;
    const isReturned = ts.isReturnStatement(parent) && isTimed(ts.findAncestor(parent, ts.isFunctionLike));
    const isFirst = (ts.isBlock(parent) || ts.isSourceFile(parent)) && isFirstStatement(node);
    return [
      isInline(node) ? inline(node) : ts.isObjectLiteralExpression(node) ? literal(node) : undefined,
      isReturned ? [` ${tracer}.gives(${frame}, (`, "))"] : undefined,
      node === (parent as Fn).body && isTimed(parent) ? body(parent) : undefined,
      isFirst ? declared(parent.statements) : undefined,
    ];
  };
}
