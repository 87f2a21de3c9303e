import { readFileSync, statSync } from "node:fs";
import path from "node:path";
import ts from "typescript";
import { projectRoot } from "../setup/project.js";

/** @typedef {{ specifier: string, position: number, isTypeOnly: boolean, file?: string }} Import */

/** @param {string} file */
export const fromRoot = (file) => path.relative(projectRoot, file).replaceAll(path.sep, "/");

/**
 * What a file imports. `file` is set, as a path from the project's root, for the project's own.
 * @param {string} name From the project's root.
 * @returns {Import[]}
 */
export function importsOf(name, text = readFileSync(path.join(projectRoot, name), "utf8")) {
  /** @type {Import[]} */
  const found = [];
  /** @type {(literal: ts.Node | undefined, isTypeOnly?: boolean) => void} */
  const add = (literal, isTypeOnly = false) => {
    if (!literal || !ts.isStringLiteral(literal)) return;
    found.push({ specifier: literal.text, position: literal.end - 1, isTypeOnly, file: resolve(literal.text, name) });
  };
  /** @param {ts.Node} node */
  function visit(node) {
    if (ts.isImportDeclaration(node)) add(node.moduleSpecifier, node.importClause?.isTypeOnly);
    else if (ts.isExportDeclaration(node)) add(node.moduleSpecifier, node.isTypeOnly);
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) add(node.arguments[0]);
    ts.forEachChild(node, visit);
  }
  visit(ts.createSourceFile(name, text, ts.ScriptTarget.Latest));
  return found;
}

/**
 * @param {string} specifier
 * @param {string} importer
 */
function resolve(specifier, importer) {
  if (!/^(\.|@\/)/.test(specifier)) return undefined;
  const base = specifier.startsWith("@/")
    ? specifier.slice(2)
    : path.posix.join(path.posix.dirname(importer), specifier);
  return ["", ".ts", ".tsx", "/index.ts"]
    .map((ending) => base + ending)
    .find((name) => statSync(path.join(projectRoot, name), { throwIfNoEntry: false })?.isFile());
}
