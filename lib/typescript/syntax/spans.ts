import type ts from "typescript";
import type { Span } from "../../program/location";

export function baseName(file: ts.SourceFile): string {
  return file.fileName.slice(file.fileName.lastIndexOf("/") + 1);
}

export function lineAt(file: ts.SourceFile, offset: number): number {
  return file.getLineAndCharacterOfPosition(offset).line + 1;
}

export function spanBetween(file: ts.SourceFile, start: number, end: number): Span {
  return { file: baseName(file), start, end, line: lineAt(file, start) };
}

export function spanOf(node: ts.Node): Span {
  const file = node.getSourceFile();
  return spanBetween(file, node.getStart(file), node.end);
}

export function forEachDescendant(node: ts.Node, visit: (node: ts.Node) => void): void {
  // A loop, because a chain of thousands of links is that many levels deep.
  const pending = [node];
  const children: ts.Node[] = [];
  const collect = (child: ts.Node): void => void children.push(child);
  for (let next = pending.pop(); next; next = pending.pop()) {
    visit(next);
    next.forEachChild(collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}
