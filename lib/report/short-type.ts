/** A type's text as runs of plain text and bracketed groups. */
type Part = string | { open: string; close: string; parts: Part[] };

const tokens = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`|=>|[^]/g;
const closers: Record<string, string> = { "{": "}", "<": ">", "[": "]", "(": ")" };

function parse(text: string): Part[] {
  const root = { open: "", close: "", parts: [] as Part[] };
  const stack = [root];
  for (const token of text.match(tokens) ?? []) {
    const { close, parts } = stack.at(-1)!;
    if (token === close) stack.pop();
    else if (!closers[token]) parts.push(token);
    else parts.push(stack[stack.push({ open: token, close: closers[token], parts: [] }) - 1]!);
  }
  return root.parts;
}

/** Groups deeper than `depth` are left out. At that depth, an object type keeps the names of `names` members. */
function write(parts: readonly Part[], depth: number, names: number): string {
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    const { open, close, parts: inner } = part;
    const text = write(inner, depth - 1, depth > 0 ? names : 0);
    if (depth > 0 || text.length < 2) return open + text + close;
    const members = open === "{" ? inner.map((each) => (typeof each === "string" ? each : "…")).join("") : "";
    const keys = members.split(";").flatMap((member) => /([\w$"'-]+\??)…?:/.exec(member)?.[1] ?? []);
    if (names === 0 || keys.length === 0) return `${open}…${close}`;
    return `{ ${[...keys.slice(0, names), ...(keys.length > names ? ["…"] : [])].join(", ")} }`;
  });
  return texts.join("");
}

/** A type in at most `length` characters. Its innermost parts go first, so `{ id: number; … }[]` stays a list. */
export function shortType(whole: string, length: number): string {
  let text = whole.replace(/\s*\n\s*/g, " ");
  if (text.length <= length) return text;
  const parts = parse(text);
  for (const depth of [2, 1, 0]) {
    for (const names of [8, 6, 5, 4, 3, 2, 0]) {
      text = write(parts, depth, names);
      if (text.length <= length) return text;
    }
  }
  return `${text.slice(0, length - 1)}…`;
}
