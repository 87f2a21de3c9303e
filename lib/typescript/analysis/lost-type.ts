import ts from "typescript";
import { forEachDescendant } from "../syntax/spans";
import { unwrap } from "../syntax/wrappers";

/**
 * For a member that the compiler cannot find at an offset: the link that returned a base type, when its receiver was a
 * subtype that has the member. The lesson on `this` types claims this sentence by its words.
 */
export function explainLostType(source: ts.SourceFile, offset: number, checker: ts.TypeChecker): string | undefined {
  let access: ts.PropertyAccessExpression | undefined;
  forEachDescendant(source, (node) => {
    if (ts.isPropertyAccessExpression(node) && node.name.end - node.name.text.length === offset) access = node;
  });
  if (!access) return;
  const lacking = checker.getTypeAtLocation(access.expression);
  if (!(lacking.flags & ts.TypeFlags.Object) || lacking.aliasSymbol) return;
  for (let link = valueOf(access.expression, checker); ts.isCallExpression(link);) {
    const { expression: method } = link;
    if (!ts.isPropertyAccessExpression(method)) return;
    const receiver = checker.getTypeAtLocation(method.expression);
    if (checker.getApparentType(receiver).getProperty(access.name.text)) {
      const isSubtype = checker.isTypeAssignableTo(receiver, lacking);
      return isSubtype
        ? `${method.name.text}() lost the type ${checker.typeToString(receiver)}, which has it.`
        : undefined;
    }
    link = valueOf(method.expression, checker);
  }
}

/** What a constant was given, if the expression names one. */
function valueOf(expression: ts.Expression, checker: ts.TypeChecker): ts.Node {
  const node = unwrap(expression);
  const declaration = ts.isIdentifier(node) && checker.getSymbolAtLocation(node)?.valueDeclaration;
  const isEarlier = declaration && declaration.getSourceFile() === node.getSourceFile() && declaration.end <= node.pos;
  const given = isEarlier && ts.isVariableDeclaration(declaration) && !declaration.type && declaration.initializer;
  return given ? unwrap(given) : node;
}
