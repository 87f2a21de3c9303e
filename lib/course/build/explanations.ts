import { readAttribute, type TreeNode, walk } from "./tree";

const isBlank = ({ type, value }: TreeNode): boolean => type === "text" && !value?.trim();
const isHeading = ({ tagName }: TreeNode): boolean => /^h[1-6]$/.test(tagName ?? "");
const isProgram = ({ name }: TreeNode): boolean => ["Example", "Python", "Exercise"].includes(name ?? "");
const isText = (node: TreeNode): boolean => !isHeading(node) && !isProgram(node) && !node.properties?.dataFootnotes;

/**
 * Wraps the text after each question in an `<Explanation>`, so that a lesson needs no markup for it. It runs to the
 * next heading or program. A heading that comes straight after the question is taken to be the explanation's own.
 */
export function markExplanations(tree: TreeNode): void {
  walk(tree, ({ children = [] }) => {
    for (const question of children.filter((node) => node.name === "Example" && readAttribute(node, "ask"))) {
      const start = children.indexOf(question) + 1;
      const blocks = children.slice(start).filter((node) => !isBlank(node));
      const end = blocks.findIndex((node, index) => !isText(node) && !(index === 0 && isHeading(node)));
      const held = end < 0 ? blocks : blocks.slice(0, end);
      if (!held.some(isText)) continue;
      const file = String(readAttribute(question, "file"));
      const attributes = Object.entries({ file, id: `why-${file.replace(/\W+/g, "-")}` }).map(([name, value]) => ({
        type: "mdxJsxAttribute",
        name,
        value,
      }));
      const explanation = { type: "mdxJsxFlowElement", name: "Explanation", attributes, children: held };
      children.splice(start, children.indexOf(held.at(-1)!) + 1 - start, explanation);
    }
  });
}
