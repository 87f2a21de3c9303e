import { compile } from "@mdx-js/mdx";
import rehypeSlug from "rehype-slug";
import remarkGfm from "remark-gfm";
import { panelNames } from "../guide";
import type { Highlight } from "./highlight";
import { markExplanations } from "./explanations";
import { ContentError } from "./failure";
import type { Target } from "./hrefs";
import { asMdx, findBareType, markCallout } from "./markdown";
import { type ProseHref, relink } from "./prose-links";
import { lineOfNode, readAttribute, type TreeNode, walk } from "./tree";

/** The components that prose may use, with their props. */
const components: Record<string, string[]> = {
  Example: ["file", "panel", "varies", "ask", "since"],
  Choice: ["answer", "right"],
  Try: ["id"],
  Exercise: [],
  Hint: [],
  Solved: [],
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
  hrefs: ProseHref[];
  headingIds: string[];
}

export interface ProseTools {
  highlight: Highlight;
  resolveHref(href: string): Target;
}

export async function compileProse(file: string, markdown: string, tools: ProseTools): Promise<Prose> {
  const text = asMdx(file, markdown);
  const prose: Prose = { file, code: "", uses: [], hrefs: [], headingIds: [] };

  function readMarkdown(node: TreeNode): void {
    const line = lineOfNode(node);
    if (node.type === "mdxjsEsm")
      throw new ContentError(file, line, "Prose cannot import or export. Put code in an example file.");
    if (/^mdx(Flow|Text)Expression$/.test(node.type) && !/^\s*(\/\*[^]*\*\/|"[^"]*")\s*$/.test(node.value ?? "")) {
      throw new ContentError(file, line, "Braces start JavaScript in MDX. Put them in `backticks`, or write \\{.");
    }
    if (node.type === "blockquote") markCallout(node);
    if (node.name && typeof readAttribute(node, "style") === "string")
      throw new ContentError(file, line, `<${node.name}> cannot have a style here. A picture takes width="…".`);
    if (node.name && /^[A-Z]/.test(node.name)) prose.uses.push(readUse(file, line, node.name, node));
    if (node.type === "code") {
      const value = JSON.stringify(tools.highlight(node.value ?? "", node.lang ?? ""));
      const attributes = [{ type: "mdxJsxAttribute", name: "highlighted", value }];
      Object.assign(node, { type: "mdxJsxFlowElement", name: "CodeBlock", attributes, children: [] });
    }
  }

  function readHtml(node: TreeNode): void {
    const id = readAttribute(node, "id");
    if (typeof id === "string") prose.headingIds.push(id);
    prose.hrefs.push(...relink(node, tools.resolveHref));
  }

  try {
    const compiled = await compile(text, {
      outputFormat: "function-body",
      remarkPlugins: [remarkGfm, () => (tree: TreeNode) => walk(tree, readMarkdown)],
      rehypePlugins: [rehypeSlug, () => markExplanations, () => (tree: TreeNode) => walk(tree, readHtml)],
    });
    return { ...prose, code: String(compiled) };
  } catch (error) {
    if (error instanceof ContentError) throw error;
    throw findBareType(file, text) ?? syntaxFault(file, error as SyntaxMessage);
  }
}

type SyntaxMessage = { line?: number; reason?: string; message: string; source?: string };

function syntaxFault(file: string, { line, reason, message, source = "" }: SyntaxMessage): ContentError {
  const hint = source.endsWith("mdx-jsx") ? ". If this < begins no tag, put it in `backticks`, or write \\<." : "";
  return new ContentError(file, line ?? Number(/\((\d+):\d+/.exec(message)?.[1] ?? 1), (reason ?? message) + hint);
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
