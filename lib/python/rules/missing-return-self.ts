import type { TextEdit } from "../../program/edits";
import { is, type Node, type NodeOf } from "../pyright/nodes";
import type { OpenProgram } from "../pyright/pyright";
import { type ClassType, isInstance, lineageOf } from "../pyright/types";
import { findDeclarations } from "../syntax/comments";
import { sourceOf } from "../syntax/source";
import { annotateAsSelf, appendStatement, replace } from "./edits";
import { isResultTested } from "./guards";
import {
  annotatedClass,
  annotationOf,
  asMethod,
  definitionOf,
  isAnnotatedSelf,
  isPlain,
  type Method,
  overridesOf,
} from "./methods";
import { isOwnObject } from "./own-object";
import type { Finding, Rule } from "./rule";

export const missingReturnSelf: Rule = {
  name: "missing-return-self",
  check(node, program) {
    if (!is(node, "MemberAccess")) return;
    const before = node.d.leftExpr;
    const value = onlyValueOf(before, program) ?? before;
    const call = is(value, "Await") ? value.d.expr : value;
    if (!is(call, "Call") || !is(call.d.leftExpr, "MemberAccess")) return;

    const { leftExpr: receiverNode, member } = call.d.leftExpr.d;
    const receiver = classOf(receiverNode, program);
    const method = receiver && asMethod(definitionOf(receiver, member.d.value), program);
    const gap = method && gapIn(method, program);
    if (!gap || method.node.d.isAsync !== (call !== value)) return;
    // If the receiver has no such member either, the chain is broken in some other way.
    const next = node.d.member.d.value;
    if (!lineageOf(receiver).some(({ shared }) => shared.fields.has(next) && shared.name !== "object")) return;
    // A default that gives None may be a lookup too, which subclasses answer.
    const canAnswer = gap === "sometimes" || overridesOf(method, program).length > 0;
    if (canAnswer && isResultTested(method, program)) return;

    const use = is(node.parent, "Call") && node.parent.d.leftExpr === node ? `call ${next}() on` : `read ${next} from`;
    return {
      node: value === before ? member : before,
      message:
        `${method.name}() returns None${gap === "sometimes" ? " on some paths" : ""}, so the chain has no object ` +
        `to ${use}. Make it return self.`,
      fix: addReturns([method, ...laterGaps(node, receiver, program)], node, program),
    };
  },
};

function classOf(node: Node, { evaluator }: OpenProgram): ClassType | undefined {
  const type = evaluator.getType(node);
  const concrete = type && evaluator.makeTopLevelTypeVarsConcrete(type);
  return isInstance(concrete) ? concrete : undefined;
}

/** What a variable holds, if it is assigned just once. */
function onlyValueOf(node: Node, { evaluator }: OpenProgram): Node | undefined {
  const [only, ...others] = (is(node, "Name") && evaluator.getDeclInfoForNameNode(node)?.decls) || [];
  const assignment = only?.node.parent;
  const isOnly = others.length === 0 && is(assignment, "Assignment") && assignment.d.leftExpr === only?.node;
  return isOnly ? assignment.d.rightExpr : undefined;
}

function emptyReturns({ returns, source }: Method): NodeOf<"Return">[] {
  return returns.filter(({ d }) => !d.expr || source.textOf(d.expr) === "None");
}

/** When the method ends without a value. */
function gapIn(method: Method, program: OpenProgram): "always" | "sometimes" | undefined {
  if (method.takesClass || !isPlain(method) || isProtocol(method) || method.source.name.endsWith(".pyi")) return;
  const empty = emptyReturns(method);
  const others = method.returns.filter((each) => !empty.includes(each));
  if (empty.length === 0 && !program.evaluator.isAfterNodeReachable(method.node.d.suite)) return;
  if (!others.every(({ d }) => isOwnObject(d.expr, method, program))) return;
  // Any other annotation, such as `Self | None`, says that something else is meant.
  const isMeant =
    [undefined, "None"].includes(annotationOf(method)) || isAnnotatedSelf(method) || annotatedClass(method);
  if (isMeant) return others.length > 0 ? "sometimes" : "always";
}

function isProtocol({ ownerNode, source }: Method): boolean {
  return ownerNode.d.arguments.some((base) => /^(\w+\.)?Protocol\b/.test(source.textOf(base)));
}

/** The methods further along the chain that have the same fault, which the checker cannot see yet. */
function laterGaps(node: NodeOf<"MemberAccess">, receiver: ClassType, program: OpenProgram): Method[] {
  const following = node.parent?.parent;
  if (!is(node.parent, "Call") || !is(following, "MemberAccess")) return [];
  const method = asMethod(definitionOf(receiver, node.d.member.d.value), program);
  if (!method || method.node.d.isAsync) return [];
  if (gapIn(method, program)) return [method, ...laterGaps(following, receiver, program)];
  const keepsObject = method.returns.every(({ d }) => isOwnObject(d.expr, method, program));
  return keepsObject ? laterGaps(following, receiver, program) : [];
}

function addReturns(broken: Method[], link: NodeOf<"MemberAccess">, program: OpenProgram): Finding["fix"] {
  const overrides = broken.flatMap((method) => overridesOf(method, program)).map((each) => asMethod(each, program));
  const isMendable = (each: Method | undefined): each is Method =>
    each !== undefined && (gapIn(each, program) !== undefined || isAnnotatedSelf(each));
  // A base class that says None binds its subclasses to it.
  const overridesNone = ({ owner, name }: Method): boolean =>
    lineageOf(owner)
      .slice(1)
      .some((base) => base.shared.fields.has(name) && !isAnnotatedSelfIn(base, name, program));
  if (!overrides.every(isMendable) || broken.some(overridesNone)) return undefined;

  const methods = [...new Map([...broken, ...overrides].map((method) => [method.node, method])).values()];
  const returns = methods.flatMap((method) => [
    ...emptyReturns(method).map((each) => replace(method.source, each, `return ${method.receiver}`)),
    ...(program.evaluator.isAfterNodeReachable(method.node.d.suite)
      ? [appendStatement(method, `return ${method.receiver}`)]
      : []),
  ]);
  const annotations = annotateAsSelf(methods.filter((method) => annotationOf(method) === "None"));
  return { title: "Return self", edits: [...annotations, ...returns, ...staleDeclarations(link, program)] };
}

function isAnnotatedSelfIn(base: ClassType, name: string, program: OpenProgram): boolean {
  const method = asMethod(definitionOf(base, name), program);
  return method !== undefined && (isAnnotatedSelf(method) || annotatedClass(method) !== undefined);
}

/** Removes the comments that declared the broken chain. */
function staleDeclarations({ d: { member } }: NodeOf<"MemberAccess">, { sources }: OpenProgram): TextEdit[] {
  const source = sourceOf(member, sources)!;
  return findDeclarations(source)
    .filter(({ targetLine }) => targetLine === source.lineAt(member.start))
    .map(({ line }) => ({
      file: source.name,
      start: source.lineStart(line),
      end: source.lineStart(line + 1),
      text: "",
    }))
    .filter(({ start, end }) => source.text.slice(start, end).trimStart().startsWith("#"));
}
