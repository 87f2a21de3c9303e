import ts from "typescript";
import type { Finding, RuleContext } from "../rule";
import type { Branch } from "./branches";
import { insertAfter, replace } from "./edits";
import { knownOf } from "./libraries";
import { hasModifier, scopeOf } from "./syntax";
import { typeOf } from "./type-of";

/** Starts `branch`, and its rivals in the same function, from a copy. */
export function copyFirst(branch: Branch, rivals: Branch[], context: RuleContext): Finding["fix"] {
  const { checker } = context;
  const type = typeOf(branch.base, context);
  const branches = rivals.filter(({ base: use }) => scopeOf(use) === scopeOf(branch.base));
  if (branches.some(({ steps }) => ts.isOptionalChain(steps[0]!.call))) return undefined;
  if (branch.source === "array") {
    const edits = branches
      .map(({ steps }) => steps[0]!.call.expression.name)
      .map((name) => replace(name, name.text === "sort" ? "toSorted" : "toReversed"));
    return checker.isArrayType(type) && type.getProperty("toSorted")
      ? { title: "Use toSorted() or toReversed()", edits }
      : undefined;
  }
  const name = branch.source === "library" ? knownOf(branch.base, context)?.clone : "clone";
  const method = name && checker.getApparentType(type).getProperty(name);
  const isPublic = method && !hasModifier(method.declarations![0]!, ts.ModifierFlags.NonPublicAccessibilityModifier);
  const copy =
    isPublic &&
    checker
      .getTypeOfSymbol(method)
      .getCallSignatures()
      .find(({ parameters }) => parameters.length === 0);
  if (!copy || !checker.isTypeAssignableTo(copy.getReturnType(), type)) return undefined;
  return {
    title: `Start each chain with ${name}()`,
    edits: branches.map(({ base: use }) => insertAfter(use, `.${name}()`)),
  };
}
