import type { LanguageName } from "../../program/files";
import { matchLines } from "../../program/scan";

const fenceLine = /^[ \t\u00A0]*(?:`{3,}|~{3,})[ \t]*([\w+#-]*)[^`\n]*$/;
const tags: Record<LanguageName, RegExp> = {
  typescript: /^(ts|tsx|typescript|[mc]?js|jsx|javascript|node)$/i,
  python: /^(py|python|ipython|pycon)3?(-repl)?$/i,
};

interface Block {
  tag: string;
  lines: string[];
}

export function languageOfTag(tag: string): LanguageName | undefined {
  return (Object.keys(tags) as LanguageName[]).find((language) => tags[language].test(tag));
}

/** The fenced blocks of Markdown. A fence inside a string or a comment is part of the code, and makes none. */
export function findBlocks(text: string, language: LanguageName): Block[] {
  const [first] = matchLines(text, language, new RegExp(fenceLine.source, "my"));
  if (!first) return [];
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const line of text.slice(first.index).split("\n")) {
    const tag = fenceLine.exec(line)?.[1];
    if (tag === undefined) open?.lines.push(line);
    else if (open && !tag) open = undefined;
    else blocks.push((open = { tag, lines: [] }));
  }
  // A selection that began inside the block has only its closing fence.
  const before = text.slice(0, first.index);
  const isLoneEnd = blocks.length === 1 && open?.tag === "" && before.trim() !== "" && !open.lines.join("").trim();
  return isLoneEnd ? [{ tag: "", lines: before.split("\n") }] : blocks;
}

/** The code of a Markdown text, without its prose or its blocks of commands and output. */
export function unfence(text: string, language: LanguageName): string {
  const blocks = findBlocks(text, language);
  const choices = [
    blocks.filter(({ tag }) => languageOfTag(tag) === language),
    blocks.filter(({ tag }) => !tag),
    blocks,
  ];
  const chosen = choices.find((choice) => choice.length > 0);
  return chosen?.map(({ lines }) => `${dedent(lines.join("\n")).trimEnd()}\n`).join("\n") ?? text;
}

export function dedent(text: string): string {
  const indents = text.match(/^[ \t\u00A0]*(?=\S)/gm) ?? [];
  const least = indents.reduce((shortest, { length }) => Math.min(shortest, length), text.length);
  return text.replace(new RegExp(`^[ \\t\\u00A0]{0,${least}}`, "gm"), "");
}
