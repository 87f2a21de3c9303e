import ts from "typescript";
import type { RuleContext } from "../rule";
import { oncePerProgram } from "./once";
import { declarationOf } from "./reader-code";
import { descendants, hasBody, isDecorated } from "./syntax";

const REWRITES_CLASS = /\b(prototype|Proxy|addInitializer|defineProperty|setPrototypeOf)/;

/**
 * Whether a decorator of this class may change what its methods do. A package's, such as `@Injectable()`, is taken to
 * only register the class. The reader's own is read, with all that it calls.
 */
export function mayReplaceMethods(owner: ts.Node, context: RuleContext): boolean {
  return isDecorated(owner) && (ts.getDecorators(owner as ts.HasDecorators) ?? []).some((at) => rewrites(at, context));
}

const rewrites = oncePerProgram((decorator: ts.Decorator, context): boolean => {
  // Its arguments are data, such as the other classes that a module lists.
  const named = ts.isCallExpression(decorator.expression) ? decorator.expression.expression : decorator.expression;
  const code = new Set<ts.Node>([named]);
  for (const part of code) {
    if (REWRITES_CLASS.test(part.getText()) || descendants(part, ts.isClassLike).length > 0) return true;
    for (const name of descendants(part, ts.isIdentifier)) {
      const declaration = declarationOf(name, context);
      if (!declaration || !context.isReaderFile(declaration.getSourceFile())) continue;
      if (hasBody(declaration)) code.add(declaration.body);
      else if (ts.isVariableDeclaration(declaration) && declaration.initializer) code.add(declaration.initializer);
    }
  }
  return false;
});
