import ts from "typescript";
import type { RuleContext } from "../rule";
import { declarationsOfType, lineageOf } from "./classes";
import { builtInName } from "./external";
import { returnsWhatItIsGiven } from "./libraries";
import { holderOf, programHolds } from "./reader-code";
import { ownStep } from "./steps";
import { isMethodCall, nameOf } from "./syntax";
import { typeOf } from "./type-of";

function isMarked(node: ts.Node): boolean {
  return ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "mustUse");
}

/** Whether `@mustUse` is on what is called, on what that overrides, or on the class of its result. `value` is the call, or its `await`. */
export function mustBeUsed(value: ts.Node, call: ts.CallExpression, context: RuleContext): boolean {
  if (!programHolds("@mustUse", context)) return false;
  const { checker } = context;
  const result = typeOf(value, context);
  // To await a lazy builder is to use it.
  const given = typeOf(call, context);
  if (result !== given && !/^Promise(Like)?$/.test(given.getSymbol()?.name ?? "")) return false;
  const signature = checker.getResolvedSignature(call)?.declaration;
  const members = checker.getSymbolAtLocation(call.expression)?.declarations ?? [];
  const callee: ts.Node[] = members.flatMap((member) => [member, ...inherited(member, context)]);
  if (signature && !ts.isJSDocSignature(signature)) callee.push(holderOf(signature));
  // `type Step = () => Query` is marked on the alias.
  if (signature && ts.isFunctionTypeNode(signature)) callee.push(signature.parent);
  if (callee.some(isMarked)) return !(result.flags & ts.TypeFlags.VoidLike);

  const isOfMarkedClass = (type: ts.Type): boolean =>
    (type.aliasSymbol?.declarations ?? []).some(isMarked) ||
    declarationsOfType(checker.getNonNullableType(type), context).some((at) =>
      [...lineageOf(at, context)].some(isMarked),
    );
  if (!isOfMarkedClass(result)) return false;
  // These hand back an object that the caller has already.
  if (builtInName(call, context) || returnsWhatItIsGiven(call, context)) return false;
  if (!isMethodCall(call)) return !call.arguments.some((given) => typeOf(given, context) === result);
  return !ownStep(call, context);
}

function inherited(member: ts.NamedDeclaration, context: RuleContext): ts.Node[] {
  const name = nameOf(member);
  if (!name || !ts.isClassLike(member.parent)) return [];
  return [...lineageOf(member.parent, context)].flatMap((owner) =>
    ts.isClassLike(owner) || ts.isInterfaceDeclaration(owner)
      ? [...owner.members].filter((at) => nameOf(at) === name)
      : [],
  );
}
