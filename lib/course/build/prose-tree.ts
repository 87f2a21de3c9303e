import { runSync } from "@mdx-js/mdx";

/** Compiled prose as plain data, for what needs its words and not its look. */
export type ProseNode = string | { tag: string; props: Record<string, unknown>; children: ProseNode[] };
export type ProseElement = Exclude<ProseNode, string>;

export interface PageQuestion {
  file: string;
  text: string;
  choices: { answer: string; isRight: boolean }[];
}

function jsx(tag: string, { children, ...props }: Record<string, unknown>): ProseNode {
  return { tag, props, children: [children ?? []].flat() as ProseNode[] };
}

export function proseTree(code: string): ProseElement {
  // Each component that the prose uses is left as a tag of the same name.
  const names = [...code.matchAll(/_missingMdxReference\("(\w+)"/g)].map(([, name]) => [name, name]);
  const runtime = { Fragment: "", jsx, jsxs: jsx } as unknown as Parameters<typeof runSync>[1];
  const root = runSync(code, runtime).default({ components: Object.fromEntries(names) });
  return { tag: "", props: {}, children: [root as unknown as ProseNode] };
}

export function elementsOf(node: ProseNode, wanted: string): ProseElement[] {
  if (typeof node === "string") return [];
  return node.tag === wanted ? [node] : node.children.flatMap((child) => elementsOf(child, wanted));
}

/** What a reader has to ask for, and so what no summary of a page may hold. */
const secret = ["Choice", "Hint", "Solved"];

export function textOf(node: ProseNode, codeMark = ""): string {
  if (typeof node === "string") return node;
  if (secret.includes(node.tag)) return "";
  const text = node.children.map((child) => textOf(child, codeMark)).join("");
  if (node.tag === "code") return codeMark + text + codeMark;
  return /^(p|li|td|th|br|h\d)$/.test(node.tag) ? `${text} ` : text;
}

/** In their text, backticks mark code. */
export function questionsIn(code: string): PageQuestion[] {
  return elementsOf(proseTree(code), "Example")
    .filter(({ props }) => props.ask)
    .map((example) => ({
      file: String(example.props.file),
      text: textOf(example, "`").replace(/\s+/g, " ").trim(),
      choices: elementsOf(example, "Choice").map(({ props }) => ({
        answer: String(props.answer),
        isRight: !!props.right,
      })),
    }));
}
