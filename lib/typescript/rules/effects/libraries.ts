import ts from "typescript";
import { declarationsOfType } from "../lookups/classes";
import { libraryOf } from "../lookups/external";
import type { Method } from "../lookups/methods";
import { descendants, isMethodCall, type MethodCall } from "../lookups/syntax";
import type { RuleContext } from "../rule";
import { runCallbacks } from "./built-ins";
import { fresh, giveUp, type Simulation, type Value } from "./values";

// Only declarations are at hand for these packages, so what their methods do is written down here.
const KYSELY_BUILDER = /(Builder|Wrapper)$|^(Kysely|QueryCreator|SchemaModule|Transaction)$/;
const ZOD_NON_STEP = /parse|(en|de)code|^(apply|brand|meta|register|removeCatch|removeDefault|unwrap)$/i;
const NEVERTHROW_STEP = /^(andThen|asyncAndThen|asyncMap|map|mapErr|orElse)$/;
const NEVERTHROW_MAKER = /^(ok|err|okAsync|errAsync)$/;

/** Undefined when the call is not into a known package. */
export function callLibrary(call: ts.CallExpression, args: Value[], run: Simulation): Value | undefined {
  const { context } = run;
  const declaration = context.checker.getResolvedSignature(call)?.declaration;
  const library = libraryOf(declaration);
  if (!library) return undefined;
  if (library === "neverthrow") {
    const name = ts.getNameOfDeclaration(declaration)?.getText() ?? "";
    if (NEVERTHROW_STEP.test(name)) runCallbacks(call, args, run);
    else if (!NEVERTHROW_MAKER.test(name)) giveUp();
    return fresh(run);
  }
  const isStep = library === "kysely" ? isKyselyStep : isZodStep;
  return isMethodCall(call) && isStep(call, context) ? fresh(run) : giveUp();
}

/** The course's own deep `clone()`. It copies by recursion and reflection, which a dry run cannot follow. */
export function isRecipeClone({ fn, member, name }: Method): boolean {
  if (name !== "clone" || !ts.isClassDeclaration(member.parent) || member.parent.name?.text !== "Generative")
    return false;
  return descendants(fn.body, ts.isCallExpression).some((call) => call.expression.getText() === "copyProperties");
}

function isKyselyStep(call: MethodCall, context: RuleContext): boolean {
  if (call.expression.name.text === "$call") return false;
  const result = context.checker.getNonNullableType(context.checker.getTypeAtLocation(call));
  return declarationsOfType(result, context).some(
    (type) => libraryOf(type) === "kysely" && KYSELY_BUILDER.test(ts.getNameOfDeclaration(type)?.getText() ?? ""),
  );
}

function isZodStep(call: MethodCall, { checker }: RuleContext): boolean {
  const isSchema = (node: ts.Expression): boolean => {
    const type = checker.getApparentType(checker.getNonNullableType(checker.getTypeAtLocation(node)));
    return type.getProperty("~standard") !== undefined;
  };
  return !ZOD_NON_STEP.test(call.expression.name.text) && isSchema(call.expression.expression) && isSchema(call);
}
