import ts from "typescript";
import { forEachDescendant } from "../syntax/spans";

export function isImplicitAny(code: number): boolean {
  const isAboutFlow = code >= 7027 && code <= 7030;
  return code === 2683 || (code >= 7005 && code <= 7053 && !isAboutFlow);
}

/** In a program that lacks an import or a name, whether an error is there only because that has no types. */
export function isKnockOn({ code, start = 0, file }: ts.Diagnostic, checker: ts.TypeChecker): boolean {
  let node: ts.Node = file!;
  forEachDescendant(file!, (inner) => void (inner.pos <= start && start < inner.end && (node = inner)));
  const isAny = (type: ts.Type | undefined): boolean => Boolean(type && type.flags & ts.TypeFlags.Any);

  function hasUnknownBase(owner: ts.Node | undefined, depth = 0): boolean {
    const type = owner && checker.getApparentType(checker.getTypeAtLocation(owner));
    const bases = (type?.getSymbol()?.declarations ?? [])
      .flatMap((declaration) => (declaration as ts.ClassLikeDeclaration).heritageClauses ?? [])
      .flatMap(({ token, types }) => (token === ts.SyntaxKind.ExtendsKeyword ? [...types] : []));
    return (
      depth < 20 && bases.some((base) => isAny(checker.getTypeAtLocation(base)) || hasUnknownBase(base, depth + 1))
    );
  }

  switch (code) {
    // A member or a constructor that the class may well inherit.
    case 2339:
    case 2551:
      return ts.isPropertyAccessExpression(node.parent) && hasUnknownBase(node.parent.expression);
    case 2554:
      return hasUnknownBase(ts.findAncestor(node, ts.isNewExpression)?.expression);
    case 4112:
    case 4113:
      return hasUnknownBase(ts.findAncestor(node, ts.isClassLike)?.name);
    // A field that a decorator may well fill in.
    case 2564:
      return ts.canHaveDecorators(node.parent) && ts.getDecorators(node.parent) !== undefined;
  }
  // A callback's parameters get their types from the function that it is passed to.
  const callback = isImplicitAny(code) ? ts.findAncestor(node, ts.isFunctionLike) : undefined;
  const given = ts.findAncestor(callback, ({ parent }) => !isContainer(parent));
  return given !== undefined && ts.isExpression(given) && isAny(checker.getContextualType(given));
}

function isContainer(node: ts.Node): boolean {
  return ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node) || ts.isPropertyAssignment(node);
}
