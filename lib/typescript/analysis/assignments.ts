import ts from "typescript";
import { forEachDescendant } from "../syntax/spans";
import { isMention, variableOf } from "../syntax/variables";

/**
 * The fields and variables that a function sets outright: it gives them a value made only of its parameters and of
 * constants, and never reads them. `limit = n` is one; `total += n` and `cond = and(cond, c)` are not.
 */
export function namesAssignedBy(fn: ts.FunctionLikeDeclaration): string[] {
  const assigned = new Set<string>();
  const read = new Set<string>();
  const isOwn = (node: ts.Node): boolean => ts.findAncestor(node, (outer) => outer === fn) !== undefined;
  const bare = (name: string): string => name.replace(/^[#_]+/, "");

  function isFresh(value: ts.Node, followed: readonly ts.Node[]): boolean {
    let fresh = true;
    forEachDescendant(value, (node) => {
      if (node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword) fresh = false;
      const variable = fresh && isMention(node) ? variableOf(node) : undefined;
      if (!variable || followed.includes(variable.declaration)) return;
      const { declaration, scope } = variable;
      const isConstant = ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const;
      if (!isOwn(scope))
        fresh = ts.isSourceFile(scope) && (Boolean(isConstant) || !ts.isVariableDeclaration(declaration));
      else if (!ts.isFunctionLike(scope))
        fresh = Boolean(
          isConstant && declaration.initializer && isFresh(declaration.initializer, [...followed, declaration]),
        );
    });
    return fresh;
  }

  forEachDescendant(fn.body!, (node) => {
    const { parent } = node;
    if (ts.isPropertyAssignment(node) || ts.isShorthandPropertyAssignment(node)) {
      if ("text" in node.name && isFresh(ts.isPropertyAssignment(node) ? node.initializer : node.name, []))
        assigned.add(node.name.text);
      return;
    }
    const isOuterVariable = isMention(node) && !isOwn(variableOf(node)?.scope ?? fn);
    const name = ts.isPropertyAccessExpression(node) ? node.name.text : isOuterVariable ? node.text : undefined;
    if (name === undefined) return;
    const isTarget =
      ts.isBinaryExpression(parent) && parent.left === node && parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
    if (!isTarget) read.add(bare(name));
    else if (isFresh(parent.right, [])) assigned.add(name);
  });
  return [...assigned].filter((name) => !read.has(bare(name)));
}
