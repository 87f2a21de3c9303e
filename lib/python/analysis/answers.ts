import type { Query, TypeAnswer } from "../../report/analysis";
import { endOf, is, type Node, type NodeOf, statementsOf } from "../pyright/nodes";
import type { Diagnostic, OpenProgram } from "../pyright/pyright";
import type { Evaluator, Type } from "../pyright/types";
import { findComments } from "../syntax/comments";
import type { Source } from "../syntax/source";

/** As `reveal_type` prints it. */
export function printType(type: Type, evaluator: Evaluator): string {
  return evaluator.printType(type, { expandTypeAlias: true });
}

function typeOfName(name: NodeOf<"Name">, evaluator: Evaluator): Type | undefined {
  const { parent } = name;
  if (!evaluator.isNodeReachable(name)) return undefined;
  if (is(parent, "Function") && parent.d.name === name) return evaluator.getTypeOfFunction(parent)?.decoratedType;
  if (is(parent, "Class") && parent.d.name === name) return evaluator.getTypeOfClass(parent)?.decoratedType;
  return evaluator.getType(is(parent, "MemberAccess") && parent.d.member === name ? parent : name);
}

function answerFor(name: NodeOf<"Name">, source: Source, evaluator: Evaluator): TypeAnswer | undefined {
  const type = typeOfName(name, evaluator);
  return type && { ...source.spanOf(name), name: name.d.value, text: `${name.d.value}: ${printType(type, evaluator)}` };
}

/** Answers each `# ^?` with the type of the name above its caret. */
export function answerQueries({ evaluator }: OpenProgram, source: Source): Query[] {
  return findComments(source).flatMap(({ text, start, line, lineAbove }) => {
    if (!/^\s*\^\?/.test(text)) return [];
    const caret = start + text.indexOf("^");
    const offset = source.lineStart(lineAbove) + caret - source.lineStart(line);
    const name = source.nodes.find((node) => is(node, "Name") && node.start <= offset && offset < endOf(node));
    const answer = is(name, "Name") && source.lineAt(offset) === lineAbove && answerFor(name, source, evaluator);
    return { ...(answer || { ...source.spanBetween(caret, caret + 2), name: "", text: "" }), commentLine: line };
  });
}

/** `reveal_type(…)` is how Python programmers ask, so it is answered in the same place. */
export function answerReveals(diagnostics: readonly Diagnostic[], source: Source): Query[] {
  return diagnostics.flatMap(({ severity, message, range }) => {
    const [, name, type] = (severity === "information" && /^Type of "(.*?)" is "(.*)"$/s.exec(message)) || [];
    return name
      ? { ...source.spanOfStretch(range), name, text: `${name}: ${type}`, commentLine: range.end.line + 1 }
      : [];
  });
}

export function describeDeclarations({ evaluator }: OpenProgram, source: Source): TypeAnswer[] {
  return statementsOf(source.tree)
    .flatMap(declaredNames)
    .flatMap((name) => {
      const answer = answerFor(name, source, evaluator);
      const { parent } = name;
      if (answer && is(parent, "Class")) return { ...answer, text: outline(parent, source, evaluator) };
      return answer ? { ...answer, text: asSignature(answer.text, parent) } : [];
    });
}

function declaredNames(node: Node): NodeOf<"Name">[] {
  const targets = (target: Node): NodeOf<"Name">[] => {
    if (is(target, "TypeAnnotation")) return targets(target.d.valueExpr);
    if (is(target, "Tuple")) return target.d.items.flatMap(targets);
    return is(target, "Name") ? [target] : [];
  };
  if (is(node, "Function", "Class")) return [node.d.name];
  if (is(node, "Assignment")) return [...targets(node.d.leftExpr), ...declaredNames(node.d.rightExpr)];
  return is(node, "TypeAnnotation") ? targets(node) : [];
}

/** Turns `where: (text: str) -> Self` into `def where(text: str) -> Self`, if a `def` made it. */
function asSignature(text: string, declaration: Node | undefined): string {
  return is(declaration, "Function") ? text.replace(/^([^:]+): \(/, "def $1(") : text;
}

/** A class with the types of its members, inferred ones included. */
function outline(node: NodeOf<"Class">, source: Source, evaluator: Evaluator): string {
  const header = source.text.slice(node.d.name.start, node.d.suite.start).replace(/\s+/g, " ");
  const members = [...(evaluator.getTypeOfClass(node)?.classType.shared.fields ?? [])].flatMap(([name, member]) => {
    const declaration = member.getDeclarations().find((each) => each.node !== node)?.node;
    if (!declaration) return [];
    const type = printType(evaluator.getEffectiveTypeOfSymbol(member), evaluator);
    // Inside its class, Pyright's "self: Self@Query" and "Self@Query" say no more than "self" and "Self".
    const text = `${name}: ${type}`
      .replace(/\((\w+): (type\[Self@\w+(\[[^\]]*\])?\]|Self@\w+(\[[^\]]*\])?)/, "($1")
      .replace(/\b@\w+/g, "");
    return { start: declaration.start, text: asSignature(text, declaration) };
  });
  const lines = members.sort((a, b) => a.start - b.start).map(({ text }) => `\n    ${text}`);
  return `class ${header}:${lines.join("") || " ..."}`;
}
