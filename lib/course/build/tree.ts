/** The little that is needed of the Markdown and HTML trees. */
export interface TreeNode {
  type: string;
  /** Of an element that the author wrote as a tag. */
  name?: string | null;
  attributes?: { type: string; name?: string; value?: unknown }[];
  /** Of an element that was made from Markdown. */
  tagName?: string;
  properties?: Record<string, unknown>;
  lang?: string | null;
  value?: string;
  data?: object;
  position?: { start: { line: number; offset?: number }; end: { line: number; offset?: number } };
  children?: TreeNode[];
}

export function walk(node: TreeNode, visit: (node: TreeNode) => void): void {
  visit(node);
  node.children?.forEach((child) => walk(child, visit));
}

export function lineOfNode(node: TreeNode): number {
  return node.position?.start.line ?? 1;
}

export function readAttribute({ properties, attributes }: TreeNode, name: string): unknown {
  return properties?.[name] ?? attributes?.find((attribute) => attribute.name === name)?.value;
}

export function writeAttribute(node: TreeNode, name: string, value: string): void {
  if (node.properties) node.properties[name] = value;
  else
    node.attributes = [
      ...node.attributes!.filter((old) => old.name !== name),
      { type: "mdxJsxAttribute", name, value },
    ];
}
