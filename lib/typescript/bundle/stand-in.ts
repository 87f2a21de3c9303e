import ts from "typescript";
import { type Files, isJavaScript } from "../../program/files";
import { importSpecifiers } from "../../program/imports";
import type { ProgramOptions } from "../../report/analysis";
import type { Bundle } from "./bundle";

const AsyncFunction = (async () => {}).constructor;

/**
 * Compiles as the bundler would, for the seconds in which only the checker has arrived. It takes one TypeScript file
 * with no imports, and declines whatever the bundler might refuse or treat differently.
 */
export function standInBundle(files: Files, options: ProgramOptions = {}): Bundle | undefined {
  const { name, text } = files[0]!;
  if (isJavaScript(name) || Object.keys(options).length > 0 || importSpecifiers(text).length > 0) return;
  let isPlain = true;
  const inspect = () => (source: ts.SourceFile) => ((isPlain = !needsBundler(source)), source);
  const {
    outputText,
    sourceMapText,
    diagnostics = [],
  } = ts.transpileModule(text, {
    fileName: name,
    reportDiagnostics: true,
    transformers: { before: [inspect], after: [withoutExports] },
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      moduleDetection: ts.ModuleDetectionKind.Force,
      sourceMap: true,
      removeComments: true,
      newLine: ts.NewLineKind.LineFeed,
    },
  });
  if (!isPlain || diagnostics.length > 0 || !sourceMapText) return;
  const code = outputText.replace(/\/\/# sourceMappingURL=.*$/, "");
  return hasEarlyError(code) ? undefined : { code, map: sourceMapText };
}

/** The code becomes the body of a function. What this leaves, such as `export default`, is an early error there. */
const withoutExports: ts.TransformerFactory<ts.SourceFile> = (context) => (source) => {
  const dropKeyword = (node: ts.Node): ts.Node | undefined =>
    node.kind === ts.SyntaxKind.ExportKeyword ? undefined : node;
  const statements = source.statements
    .filter((statement) => !ts.isExportDeclaration(statement))
    .map((statement) => ts.visitEachChild(statement, dropKeyword, context));
  return context.factory.updateSourceFile(source, statements);
};

/** The function is only parsed, never called. */
function hasEarlyError(code: string): boolean {
  try {
    AsyncFunction(`"use strict";${code}`);
    return false;
  } catch {
    return true;
  }
}

function needsBundler(source: ts.SourceFile): boolean {
  const constants = new Set<string>();
  const assigned = new Set<string>();
  const namesIn = (node: ts.Node, names: Set<string>): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node))
      ts.forEachChild(node, (child) => namesIn(child, names));
  };

  function isSpecial(node: ts.Node): boolean | undefined {
    if (ts.isVariableDeclaration(node) && ts.getCombinedNodeFlags(node) & ts.NodeFlags.Constant)
      namesIn(node.name, constants);
    const target = assignmentTarget(node);
    if (target) namesIn(target, assigned);
    return (
      // Each compiler rewrites these in its own way, which shows in names, messages and the order of tasks.
      ts.isDecorator(node) ||
      node.kind === ts.SyntaxKind.AccessorKeyword ||
      (ts.isVariableDeclarationList(node) && (node.flags & ts.NodeFlags.Using) !== 0) ||
      (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword) ||
      (ts.isIdentifier(node) && ["module", "exports", "require"].includes(node.text)) ||
      (ts.isReturnStatement(node) && !ts.findAncestor(node, ts.isFunctionLike)) ||
      ts.forEachChild(node, isSpecial)
    );
  }
  return isSpecial(source) || [...assigned].some((name) => constants.has(name));
}

function assignmentTarget(node: ts.Node): ts.Node | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return FirstAssignment <= kind && kind <= LastAssignment ? node.left : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return node.operator === PlusPlusToken || node.operator === MinusMinusToken ? node.operand : undefined;
  if (ts.isForOfStatement(node) || ts.isForInStatement(node))
    return ts.isVariableDeclarationList(node.initializer) ? undefined : node.initializer;
}
