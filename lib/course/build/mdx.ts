import { compile } from "@mdx-js/mdx";
import rehypeSlug from "rehype-slug";
import remarkGfm from "remark-gfm";
import { panelNames } from "../guide";
import type { Highlight } from "./highlight";
import { ContentError } from "./failure";

/** The components that prose may use, with their props. */
const components: Record<string, string[]> = {
  Example: ["file", "panel", "varies", "ask", "since"],
  Choice: ["answer", "right"],
  Try: ["id"],
  Exercise: [],
  Hint: [],
  Libraries: [],
  Python: ["file"],
};

export interface Use {
  name: string;
  props: Record<string, string | true>;
  line: number;
  lastLine: number;
  isEmpty: boolean;
}

export interface Prose {
  file: string;
  code: string;
  uses: Use[];
  hrefs: { href: string; line: number }[];
  headingIds: string[];
}

/** The little that is needed of the Markdown and HTML trees. */
interface TreeNode {
  type: string;
  name?: string | null;
  url?: string;
  lang?: string | null;
  value?: string;
  attributes?: { type: string; name?: string; value?: unknown }[];
  properties?: { id?: unknown };
  position?: { start: { line: number }; end: { line: number } };
  children?: TreeNode[];
}

function walk(node: TreeNode, visit: (node: TreeNode) => void): void {
  visit(node);
  node.children?.forEach((child) => walk(child, visit));
}

export async function compileProse(file: string, text: string, highlight: Highlight): Promise<Prose> {
  const prose: Prose = { file, code: "", uses: [], hrefs: [], headingIds: [] };

  function readMarkdown(node: TreeNode): void {
    const line = node.position?.start.line ?? 1;
    if (node.type === "mdxjsEsm")
      throw new ContentError(file, line, "Prose cannot import or export. Put code in an example file.");
    if (/^mdx(Flow|Text)Expression$/.test(node.type) && !/^\s*(\/\*[^]*\*\/|"[^"]*")\s*$/.test(node.value ?? "")) {
      throw new ContentError(file, line, "Braces start JavaScript in MDX. Put them in `backticks`, or write \\{.");
    }
    if (node.url !== undefined) prose.hrefs.push({ href: node.url, line });
    if (node.name === "a")
      prose.hrefs.push({ href: String(node.attributes?.find(({ name }) => name === "href")?.value), line });
    if (node.name && /^[A-Z]/.test(node.name)) prose.uses.push(readUse(file, line, node.name, node));
    if (node.type === "code") {
      const value = JSON.stringify(highlight(node.value ?? "", node.lang ?? ""));
      const attributes = [{ type: "mdxJsxAttribute", name: "highlighted", value }];
      Object.assign(node, { type: "mdxJsxFlowElement", name: "CodeBlock", attributes, children: [] });
    }
  }

  function readHtml(node: TreeNode): void {
    if (typeof node.properties?.id === "string") prose.headingIds.push(node.properties.id);
  }

  try {
    const compiled = await compile(text, {
      outputFormat: "function-body",
      remarkPlugins: [remarkGfm, () => (tree: TreeNode) => walk(tree, readMarkdown)],
      rehypePlugins: [rehypeSlug, () => (tree: TreeNode) => walk(tree, readHtml)],
    });
    return { ...prose, code: String(compiled) };
  } catch (error) {
    if (error instanceof ContentError) throw error;
    const { line, reason, message } = error as { line?: number; reason?: string; message: string };
    throw new ContentError(file, line ?? Number(/\((\d+):\d+/.exec(message)?.[1] ?? 1), reason ?? message);
  }
}

function readUse(file: string, line: number, name: string, node: TreeNode): Use {
  const allowed = components[name];
  if (!allowed) {
    const known = Object.keys(components).join(", ");
    throw new ContentError(file, line, `There is no <${name}> component, only ${known}. Put a type in \`backticks\`.`);
  }
  const props: Use["props"] = {};
  for (const { name: prop = "...", value } of node.attributes ?? []) {
    if (!allowed.includes(prop)) throw new ContentError(file, line, `<${name}> has no "${prop}" prop.`);
    props[prop] = typeof value === "string" ? value : true;
  }
  if (allowed.includes("file") && typeof props.file !== "string")
    throw new ContentError(file, line, `<${name}> needs file="…".`);
  if (props.panel && !panelNames.some((panel) => panel === props.panel)) {
    throw new ContentError(file, line, `panel must be one of ${panelNames.join(", ")}.`);
  }
  return { name, props, line, lastLine: node.position?.end.line ?? line, isEmpty: !node.children?.length };
}
