import ts from "typescript";
import { tracerName as tracer } from "../../report/trace";
import { variableOf } from "../syntax/variables";
import { outermostWrapper, unwrap } from "../syntax/wrappers";
import { findPassedNames, isPassed, type PassedNames } from "./handed";
import { closureCode, isFirstStatement, noVariables, type Wrapper } from "./wrap-state";

// A function tells the tracer, as it is made, which variables it can see. One that is async, or is a task that may be
// run later, also tells when it starts and ends. One that may be handed to a link tells what it was
// given and what it returned. See work.ts and callbacks.ts in runtime/trace.

const task = `${tracer}t`;
const frame = `${tracer}f`;
const ear = `${tracer}h`;

type Fn = ts.FunctionLikeDeclaration;
type Inline = ts.ArrowFunction | ts.FunctionExpression;

function isInline(node: ts.Node): node is Inline {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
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

const destructures = (node: Fn): boolean =>
  ts.isArrowFunction(node) && node.parameters.some(({ name }) => !ts.isIdentifier(name));

/** A function's `this`, its arguments and any rest of them, as its first statement can name them. */
function givenCode(node: Fn): string {
  if (!ts.isArrowFunction(node)) return "this, arguments";
  const self = ts.isPropertyDeclaration(outermostWrapper(node).parent) ? "this" : "void 0";
  if (destructures(node)) return self;
  const names = node.parameters.map(({ name }) => name.getText());
  const rest = node.parameters.at(-1)?.dotDotDotToken ? names.pop() : undefined;
  return `${self}, [${names.join(", ")}]${rest ? `, ${rest}` : ""}`;
}

export function createFunctionWrappers(files: readonly ts.SourceFile[]): (node: ts.Node) => (Wrapper | undefined)[] {
  let names: PassedNames | undefined;
  let sites = 0;
  const passed = (): PassedNames => (names ??= findPassedNames(files));
  const isPassedByName = (name: string): boolean => passed().variables.has(name);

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

  /** The name of a method, or of a property that holds a function, if that may be handed on. */
  function memberName(node: Fn): string | undefined {
    const holder = isInline(node) ? outermostWrapper(node).parent : node;
    const isMember =
      ts.isMethodDeclaration(holder) || ts.isPropertyAssignment(holder) || ts.isPropertyDeclaration(holder);
    if (!isMember || node.asteriskToken || !ts.isMemberName(holder.name)) return;
    const { text } = holder.name;
    return (isTask(node) ? holder === node : passed().members.has(text)) ? text : undefined;
  }

  const isAsync = (node: Fn): boolean =>
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) !== 0 && !node.asteriskToken;
  const isTimed = (node: ts.Node | undefined): node is Fn =>
    ts.isFunctionLike(node) && (isAsync(node as Fn) || isTask(node as Fn) || memberName(node as Fn) !== undefined);

  function body(node: Fn): Wrapper {
    const name = node.name?.getText();
    const own = isInline(node)
      ? task
      : ts.isFunctionDeclaration(node)
        ? `${tracer}.task(${name})`
        : `${tracer}.task(this, "${name}")`;
    const [open, close] = ts.isBlock(node.body!) ? ["", ""] : [`{ return ${tracer}.gives(${frame}, (`, ")); }"];
    const member = memberName(node);
    const heardBy = member ? `${tracer}.member(${sites++}, "${member}")` : isTask(node) && own;
    const report = heardBy
      ? `const ${ear} = ${heardBy}; if (${ear}?.tiers) ${frame} = ${tracer}.called(${ear}, ${frame}, ${givenCode(node)}); `
      : "";
    return [
      `{ let ${frame} = ${tracer}.enter(${isTask(node) ? own : "void 0"}, ${isAsync(node)}); ${report}try ${open}`,
      `${close} catch (${tracer}e) { throw ${tracer}.fails(${frame}, ${tracer}e); } finally { ${tracer}.leave(${frame}); } }`,
    ];
  }

  function inline(node: Inline): Wrapper | undefined {
    const isMember = ts.isPropertyAssignment(outermostWrapper(node).parent);
    if (mustStayBare(node) || (isMember && !isTask(node))) return;
    const closure = closureCode(node, [node]);
    if (closure === noVariables && !isTask(node)) return;
    const name = JSON.stringify(givenName(node));
    const opening = ` ${tracer}.fn(${closure}, "${isMember ? "member" : isPassed(node) ? "callback" : "other"}", (${task}) => `;
    const isSpied = destructures(node) && !isAsync(node);
    const mark = isSpied ? `${tracer}.spied(${task}, ${sites++}, ` : `${tracer}.heard(${task}, `;
    const [before, after] = isTask(node) ? [opening + mark, "))"] : [opening, ")"];
    // As a property's value, it is named just as it was.
    return name ? [`${before}({ ${name}: `, ` })[${name}]${after}`] : [before, after];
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
      if (!closure || (closure === noVariables && !isTask(node))) return "";
      const mark = isTask(node) ? `${tracer}.heard(${tracer}.task(${node.name!.text})); ` : "";
      return `${tracer}.declared(${closure}, ${node.name!.text}); ${mark}`;
    });
    return [calls.join(""), ""];
  }

  /** In a call by name of a function that is also handed on, marks what is evaluated last. */
  function direct(node: ts.Node): Wrapper | undefined {
    const { parent: call } = node;
    if (!ts.isCallExpression(call) || !ts.isIdentifier(call.expression) || !isPassedByName(call.expression.text))
      return;
    if (node !== (call.arguments.at(-1) ?? call.expression) || ts.isSpreadElement(node)) return;
    const declaration = variableOf(call.expression)?.declaration;
    const value = declaration && ts.isVariableDeclaration(declaration) ? declaration.initializer : declaration;
    const isImported = !declaration && node !== call.expression;
    if (isImported || ts.isFunctionLike(value)) return [` ${tracer}.direct(${call.expression.text}, `, ")"];
  }

  return (node) => {
    const { parent } = node;
    const isReturned = ts.isReturnStatement(parent) && isTimed(ts.findAncestor(parent, ts.isFunctionLike));
    const isFirst = (ts.isBlock(parent) || ts.isSourceFile(parent)) && isFirstStatement(node);
    return [
      isInline(node) ? inline(node) : ts.isObjectLiteralExpression(node) ? literal(node) : undefined,
      isReturned ? [` ${tracer}.gives(${frame}, (`, "))"] : undefined,
      node === (parent as Fn).body && isTimed(parent) ? body(parent) : undefined,
      direct(node),
      isFirst ? declared(parent.statements) : undefined,
    ];
  };
}
