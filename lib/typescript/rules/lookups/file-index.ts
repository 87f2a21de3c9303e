import ts from "typescript";
import { forEachDescendant } from "../../syntax/spans";
import { addTo, oncePerNode } from "./once";

interface FileIndex {
  byKind: Map<ts.SyntaxKind, ts.Node[]>;
  byName: Map<string, ts.MemberName[]>;
}

const { FirstNode } = ts.SyntaxKind;

const indexOf = oncePerNode((file: ts.SourceFile): FileIndex => {
  const index: FileIndex = { byKind: new Map(), byName: new Map() };
  forEachDescendant(file, (node) => {
    const { kind } = node;
    if (kind >= FirstNode) addTo(index.byKind, kind, node);
    else if (ts.isMemberName(node)) addTo(index.byName, node.text, node);
  });
  return index;
});

/** In the order in which they are written. Tokens, such as keywords and literals, are not listed. */
export function nodesOfKind(file: ts.SourceFile, kind: ts.SyntaxKind): readonly ts.Node[] {
  return indexOf(file).byKind.get(kind) ?? [];
}

export function namesIn(file: ts.SourceFile): ReadonlyMap<string, readonly ts.MemberName[]> {
  return indexOf(file).byName;
}
