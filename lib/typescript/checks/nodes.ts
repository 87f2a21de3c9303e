import type ts from "typescript";

export function holds(node: ts.Node, { start }: { start: number }): boolean {
  return node.pos <= start && start < node.end;
}

export function oneLine(node: ts.Node): string {
  return node
    .getText()
    .replace(/\s*\n\s*\./g, ".")
    .replace(/\s*\n\s*/g, " ");
}
