import type ts from "typescript";
import type { RuleEdit } from "../rule";

export function replace(node: ts.Node, text: string): RuleEdit {
  return { file: node.getSourceFile(), start: node.getStart(), end: node.end, text };
}

export function insertAt(node: ts.Node, position: number, text: string): RuleEdit {
  return { file: node.getSourceFile(), start: position, end: position, text };
}

export function insertBefore(node: ts.Node, text: string): RuleEdit {
  return insertAt(node, node.getStart(), text);
}

export function insertAfter(node: ts.Node, text: string): RuleEdit {
  return insertAt(node, node.end, text);
}

/** Adds a last statement to a block, laid out like the code around it. */
export function appendStatement(block: ts.Block, statement: string): RuleEdit {
  const { text } = block.getSourceFile();
  const close = block.end - 1;
  const contentEnd = text.slice(0, close).trimEnd().length;
  const last = block.statements.at(-1);
  const newline = /\r?\n/.exec(text.slice(contentEnd, close))?.[0];
  if (newline) {
    const indent = last ? indentAt(text, last.getStart()) : `${indentAt(text, close)}  `;
    return insertAt(block, contentEnd, `${newline}${indent}${statement}`);
  }
  const separator = last && !last.getText().endsWith(";") ? ";" : "";
  return { file: block.getSourceFile(), start: contentEnd, end: close, text: `${separator} ${statement} ` };
}

function indentAt(text: string, position: number): string {
  const line = text.slice(text.lastIndexOf("\n", position - 1) + 1, position);
  return line.slice(0, line.length - line.trimStart().length);
}
