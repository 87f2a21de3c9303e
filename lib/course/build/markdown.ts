import { createProcessor } from "@mdx-js/mdx";
import { ContentError } from "./failure";
import { lineOf } from "./read";
import { type TreeNode, walk } from "./tree";

// What people write in Markdown, and MDX refuses or lacks.

/** Finds code as MDX does, inside tags too, and never fails. */
const plainMarkdown = createProcessor({ format: "md" });
Object.assign(plainMarkdown.data(), {
  micromarkExtensions: [{ disable: { null: ["htmlFlow", "htmlText", "codeIndented"] } }],
});

/** An escape, or an expression of MDX's own. */
const literal = /\\[<\\]|\{\s*(?:\/\*[^]*?\*\/|"[^"\n]*")\s*\}/;
const destination = /(?:\]\(|\]:)[ \t]*<[^<>\n]*>/;
const comment = /<!--/;
const autolink = /<(?<url>[a-z][a-z\d+.-]+:[^\s<>]+)>|<(?<email>[\w.+-]+@[a-z\d.-]+)>/;
const voidTag = /(?<tag><(?:br|hr|img|wbr|source|track|col|input)(?:\s(?:"[^"]*"|'[^']*'|[^<>"'])*)?)(?<!\/)>/;
const generic = /(?<type>[\w.$]+<(?<argument>[\w$]*)(?:[^\n]*?>+)?)/;

function matchesOutsideCode(text: string, patterns: RegExp[]): RegExpExecArray[] {
  const pattern = new RegExp([literal, destination, ...patterns].map(({ source }) => source).join("|"), "g");
  if (!patterns.some((each) => each.test(text))) return [];
  let masked = text;
  walk(plainMarkdown.parse(text) as TreeNode, ({ type, position }) => {
    if (type !== "code" && type !== "inlineCode") return;
    const [start, end] = [position!.start.offset!, position!.end.offset!];
    masked = masked.slice(0, start) + " ".repeat(end - start) + masked.slice(end);
  });
  return [...masked.matchAll(pattern)] as RegExpExecArray[];
}

/** Rewrites comments, `<https://…>` and unclosed tags such as `<br>` as MDX takes them. Lines keep their numbers. */
export function asMdx(file: string, markdown: string): string {
  let text = withoutComments(file, markdown);
  for (const { 0: found, index, groups } of matchesOutsideCode(text, [autolink, voidTag]).reverse()) {
    const { url, email, tag } = groups!;
    const [start, end] = [text.slice(0, index), text.slice(index + found.length)];
    const label = (url ?? email)?.replace(/[^a-z\d]/gi, (sign) => (sign < "\x7f" ? `\\${sign}` : sign));
    if (label) text = `${start}[${label}](<${url ?? `mailto:${email}`}>)${end}`;
    else if (tag) text = `${start}${text.slice(index, index + tag.length)} />${end}`;
  }
  return text;
}

/** One at a time, since a backtick in a comment would be taken for the start of code. */
function withoutComments(file: string, text: string): string {
  const start = matchesOutsideCode(text, [comment]).find(([found]) => found === "<!--")?.index;
  if (start === undefined) return text;
  const end = text.indexOf("-->", start + 2);
  if (end < 0) throw new ContentError(file, lineOf(text, start), "This comment is never closed. End it with -->.");
  const [before, after] = [text.slice(0, start), text.slice(end + 3)];
  const lines = text.slice(start, end).replace(/[^\n]/g, "");
  // Two spaces at the end of a line would break it.
  const endsLine = lines || /^[ \t]*(\n|$)/.test(after);
  const joined = endsLine ? before.replace(/[ \t]+$/, "") + lines + after.replace(/^[ \t]+/, "") : before + after;
  return withoutComments(file, joined);
}

/** The likely cause of MDX's complaint about a tag: a type such as `Promise<User>` in prose. */
export function findBareType(file: string, text: string): ContentError | undefined {
  const found = matchesOutsideCode(text, [generic]).find(
    ({ groups }) =>
      groups!.type && !/^[\w.$]+<(\/|\s|.*\/>$)/.test(groups!.type) && !text.includes(`</${groups!.argument}>`),
  );
  if (!found) return undefined;
  const { type } = found.groups!;
  return new ContentError(
    file,
    lineOf(text, found.index),
    `${type} is read as a tag. Put it in backticks: \`${type}\`.`,
  );
}

const calloutMark = /^\[!(note|tip|important|warning|caution)\][ \t]*\n?/i;

/** Makes a callout of a quotation that begins as GitHub's do: `> [!NOTE]`. */
export function markCallout(quote: TreeNode): void {
  const paragraph = quote.children![0];
  const first = paragraph?.children?.[0];
  const kind = first?.type === "text" && calloutMark.exec(first.value!)?.[1]!.toLowerCase();
  if (!kind) return;
  first.value = first.value!.replace(calloutMark, "");
  const inside = paragraph!.children!;
  while (inside[0] && (inside[0].value === "" || inside[0].type === "break")) inside.shift();
  if (inside.length === 0) quote.children!.shift();
  quote.data = { hName: "div", hProperties: { className: ["callout"], role: "note", dataCallout: kind } };
  quote.children!.unshift({
    type: "paragraph",
    data: { hProperties: { className: ["callout-title"] } },
    children: [{ type: "text", value: kind[0]!.toUpperCase() + kind.slice(1) }],
  });
}
