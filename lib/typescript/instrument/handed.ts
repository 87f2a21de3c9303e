import ts from "typescript";
import { forEachDescendant } from "../syntax/spans";
import { isMention } from "../syntax/variables";
import { outermostWrapper } from "../syntax/wrappers";

/** Whether a value is handed to a function or put in a list, by itself or as a member of an object literal. */
export function isPassed(node: ts.Node): boolean {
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

/** The names under which functions may be handed on: as `f` or as `object.f`, bound or not. */
export interface PassedNames {
  variables: Set<string>;
  members: Set<string>;
}

export function findPassedNames(files: readonly ts.SourceFile[]): PassedNames {
  const names: PassedNames = { variables: new Set(), members: new Set() };
  const isHandedOn = (node: ts.Node): boolean =>
    isPassed(node) || (ts.isPropertyAccessExpression(node.parent) && node.parent.name.text === "bind");
  for (const file of files) {
    forEachDescendant(file, (node) => {
      if (isMention(node) && isHandedOn(node)) names.variables.add(node.text);
      else if (ts.isPropertyAccessExpression(node) && isHandedOn(node)) names.members.add(node.name.text);
    });
  }
  return names;
}
