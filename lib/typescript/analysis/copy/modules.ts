import ts from "typescript";
import { findImported } from "../../../program/files";
import { baseName, forEachDescendant } from "../../syntax/spans";
import type { OpenProgram } from "../workspace";

/** Says why a program's files cannot be made one. */
export class CannotJoin extends Error {}

export type ModuleStatement = (ts.ImportDeclaration | ts.ExportDeclaration) & { moduleSpecifier: ts.StringLiteral };

export function moduleStatements({ statements }: ts.SourceFile): ModuleStatement[] {
  return statements.filter(
    (statement): statement is ModuleStatement =>
      (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) &&
      statement.moduleSpecifier !== undefined &&
      ts.isStringLiteral(statement.moduleSpecifier),
  );
}

export function isRelative({ moduleSpecifier }: ModuleStatement): boolean {
  return moduleSpecifier.text.startsWith(".");
}

/** The first file and those that it leads to, each after the files that it imports, as modules run. */
export function inRunningOrder(
  { files, sources }: OpenProgram,
  follows: (statement: ModuleStatement) => boolean,
): ts.SourceFile[] {
  const seen = new Set<ts.SourceFile>();
  function visit(source: ts.SourceFile): ts.SourceFile[] {
    if (seen.has(source)) return [];
    seen.add(source);
    const imported = moduleStatements(source)
      .filter((statement) => isRelative(statement) && follows(statement))
      .flatMap(({ moduleSpecifier: { text } }) => {
        const file = findImported(files, text);
        if (!file) throw new CannotJoin(`${baseName(source)} imports "${text}", which is not here`);
        return visit(sources[files.indexOf(file)]!);
      });
    return [...imported, source];
  }
  return visit(sources[0]!);
}

/** Refuses what only makes sense while a file is a module of its own. */
export function requirePlainModule({ service }: OpenProgram, source: ts.SourceFile): void {
  const refuse = (reason: string): never => {
    throw new CannotJoin(`${baseName(source)} ${reason}`);
  };
  if (service.getSyntacticDiagnostics(source.fileName).length > 0) refuse("has a syntax error");
  forEachDescendant(source, (node) => {
    const isOwnFile = ts.isStringLiteralLike(node) && node.text.startsWith(".");
    const { parent } = node;
    if (isOwnFile && ts.isCallExpression(parent) && /^(import|require)$/.test(parent.expression.getText()))
      refuse(`loads a file with ${parent.expression.getText()}()`);
    if (isOwnFile && (ts.isModuleDeclaration(parent) || ts.isImportTypeNode(parent.parent)))
      refuse(`names "${node.text}" in a type`);
    if (ts.isExternalModuleReference(node) || (ts.isExportAssignment(node) && node.isExportEquals))
      refuse("uses CommonJS");
  });
}
