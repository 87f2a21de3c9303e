import ts from "typescript";
import type { SourceFile } from "../../program/files";
import { forEachDescendant } from "./spans";

/** Whether a file asks for the DOM's types, or uses one of these names of theirs without declaring it. */
export function usesPage({ name, text }: SourceFile, pageNames: ReadonlySet<string>): boolean {
  if (/^\/\/(\/\s*<reference lib=|\s*@lib:).*\bdom\b/im.test(text)) return true;
  if (!text.match(/\w+/g)?.some((word) => pageNames.has(word))) return false;
  const used = new Set<string>();
  const declared = new Set<string>();
  forEachDescendant(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true), (node) => {
    if (!ts.isIdentifier(node) || !pageNames.has(node.text)) return;
    const parent: ts.Node & { name?: ts.Node; right?: ts.Node; propertyName?: ts.Node } = node.parent;
    if (parent.propertyName === node || (parent.kind === ts.SyntaxKind.QualifiedName && parent.right === node)) return;
    if (parent.name !== node || ts.isShorthandPropertyAssignment(parent)) used.add(node.text);
    else if (!isMember(parent)) declared.add(node.text);
  });
  return [...used].some((each) => !declared.has(each));
}

function isMember(node: ts.Node): boolean {
  const tests = [
    ts.isPropertyAccessExpression,
    ts.isClassElement,
    ts.isTypeElement,
    ts.isObjectLiteralElement,
    ts.isEnumMember,
  ];
  return tests.some((test) => test(node));
}
