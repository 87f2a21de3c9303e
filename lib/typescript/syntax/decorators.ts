import ts from "typescript";
import type { Files } from "../../program/files";
import { forEachDescendant } from "./spans";

type Kind = "legacy" | "standard" | undefined;

/**
 * Whether a program's decorators are written for `experimentalDecorators`. The answer decides how the program is
 * checked, so it comes from the syntax alone: from each decorator's signature, where the program has it.
 */
export function usesLegacyDecorators(files: Files, isLacking: (specifier: string) => boolean): boolean {
  if (!files.some(({ text }) => /(^|[\s{}(,;])@[\w$(]/.test(text.replace(/^[ \t]*(\/\/|\/?\*).*/gm, "")))) return false;
  const decorators: ts.Decorator[] = [];
  const declared = new Map<string, ts.Node[]>();
  for (const { name, text } of files) {
    forEachDescendant(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true), (node) => {
      if (ts.isDecorator(node)) decorators.push(node);
      if (!ts.isIdentifier(node) || ts.isExpression(node.parent)) return;
      if ((node.parent as ts.NamedDeclaration).name === node)
        declared.set(node.text, [...(declared.get(node.text) ?? []), node.parent]);
    });
  }

  /** The signatures that a value may have, after it has been called so many times. */
  function kindsOf(node: ts.Node | undefined, calls: number, depth = 0): Kind[] {
    if (!node || depth > 12) return [];
    const next = (inner: ts.Node | undefined, left = calls): Kind[] => kindsOf(inner, left, depth + 1);
    if (ts.isIdentifier(node)) {
      if (/^(Class|Method|Property|Parameter)Decorator$/.test(node.text) && !declared.has(node.text)) return ["legacy"];
      return declared.get(node.text)?.flatMap((declaration) => next(declaration)) ?? [];
    }
    if (ts.isCallExpression(node)) return next(node.expression, calls + 1);
    if (ts.isPropertyAccessExpression(node)) return next(node.name);
    if (ts.isTypeReferenceNode(node)) return next(node.typeName);
    if (ts.isIntersectionTypeNode(node)) return node.types.flatMap((type) => next(type));
    if (ts.isImportSpecifier(node)) return next(node.propertyName);
    if (ts.isFunctionLike(node))
      return calls === 0 ? [kindOf(node)] : [node.type, ...returned(node)].flatMap((result) => next(result, calls - 1));
    const { type, initializer, expression } = node as { type?: ts.Node; initializer?: ts.Node; expression?: ts.Node };
    return [type, initializer, expression].flatMap((part) => next(part));
  }

  /** A decorator that is out of sight is most likely one of NestJS, Angular or TypeORM. */
  function isOutOfSight({ expression }: ts.Decorator): boolean {
    const declarations = declared.get(expression.getFirstToken()?.getText() ?? expression.getText()) ?? [];
    return declarations.every((declaration) => {
      const from = ts.findAncestor(declaration, ts.isImportDeclaration)?.moduleSpecifier;
      return from && isLacking(from.getText().slice(1, -1));
    });
  }

  const kinds = decorators.flatMap(({ parent, expression }) =>
    ts.isParameter(parent) ? "legacy" : kindsOf(expression, 0),
  );
  return !kinds.includes("standard") && (kinds.includes("legacy") || decorators.some(isOutOfSight));
}

/** A standard decorator takes a value and its context, a legacy one a target, a key and perhaps a descriptor. */
function kindOf({ parameters }: ts.SignatureDeclaration): Kind {
  const [, second, third] = parameters.filter(({ name }) => name.getText() !== "this");
  if (!second || second.dotDotDotToken) return undefined;
  const type = second.type?.getText() ?? "any";
  if (type.includes("DecoratorContext") || !ts.isIdentifier(second.name)) return "standard";
  if (third || /^(string|symbol|PropertyKey|keyof)\b/.test(type)) return "legacy";
  if (/context|ctx/i.test(second.name.text)) return "standard";
  return /key|prop|name|method|field|member/i.test(second.name.text) ? "legacy" : undefined;
}

function returned(fn: ts.SignatureDeclaration): (ts.Node | undefined)[] {
  const { body } = fn as ts.FunctionLikeDeclaration;
  if (!body || !ts.isBlock(body)) return [body];
  const results: (ts.Node | undefined)[] = [];
  forEachDescendant(body, (node) => {
    if (ts.isReturnStatement(node) && ts.findAncestor(node, ts.isFunctionLike) === fn) results.push(node.expression);
  });
  return results;
}
