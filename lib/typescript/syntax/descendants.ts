import type ts from "typescript";
import { forEachDescendant } from "./spans";

/** The node itself counts. */
export function hasDescendant(node: ts.Node, isWanted: (inner: ts.Node) => boolean): boolean {
  let found = false;
  forEachDescendant(node, (inner) => (found ||= isWanted(inner)));
  return found;
}
