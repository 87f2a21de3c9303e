import ts from "typescript";
import { forEachDescendant } from "../../syntax/spans";
import { addTo } from "./once";

interface FileIndex {
  byKind: Map<ts.SyntaxKind, ts.Node[]>;
  byName: Map<string, ts.MemberName[]>;
}

// Holds syntax only, so it stays true for as long as the compiler reuses the file.
const indexes = new WeakMap<ts.SourceFile, FileIndex>();
const { Identifier, PrivateIdentifier } = ts.SyntaxKind;

function indexOf(file: ts.SourceFile): FileIndex {
  const known = indexes.get(file);
  if (known) return known;
  const index: FileIndex = { byKind: new Map(), byName: new Map() };
  forEachDescendant(file, (node) => {
    const { kind } = node;
    if (kind !== Identifier && kind !== PrivateIdentifier) addTo(index.byKind, kind, node);
    else addTo(index.byName, (node as ts.MemberName).text, node as ts.MemberName);
  });
  indexes.set(file, index);
  return index;
}

/** In the order in which they are written. */
export function nodesOfKind(file: ts.SourceFile, kind: ts.SyntaxKind): readonly ts.Node[] {
  return indexOf(file).byKind.get(kind) ?? [];
}

export function namesIn(file: ts.SourceFile): ReadonlyMap<string, readonly ts.MemberName[]> {
  return indexOf(file).byName;
}
