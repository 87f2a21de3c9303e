import ts from "typescript";

/** The symbol of a default export is called "default", whatever name its declaration has. */
export function declaredName({ name, declarations }: ts.Symbol): string | undefined {
  return name === "default" ? ts.getNameOfDeclaration(declarations?.[0])?.getText() : name;
}
