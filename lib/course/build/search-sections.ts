import type { Page } from "../page";
import type { SearchablePage, Section } from "../search";
import type { Course } from "../types";
import { type ProseElement, type ProseNode, proseTree, textOf } from "./prose-tree";

/** A page's words, cut at its headings. An explanation is a section too, since a result must open it. */
export function searchablePage(page: Page, { explainedIn }: Pick<Course, "explainedIn">): SearchablePage {
  const sections: Section[] = [];
  function start(anchor: string, heading: string): Section {
    sections.push({ anchor, heading: heading.trim(), text: "", code: "" });
    return sections.at(-1)!;
  }
  const top = start("", "");
  let current = top;

  function read(node: ProseNode): void {
    if (typeof node === "string") return;
    const { tag, props, children } = node;
    if (/^h[1-6]$/.test(tag) && props.id) current = start(String(props.id), textOf(node));
    else if (tag === "") children.forEach(read);
    else if (tag === "Explanation") {
      const around = current;
      current = start(String(props.id), around.heading);
      children.forEach(read);
      current = around;
    } else {
      current.text += ` ${textOf(node)}`;
      current.code += ` ${codeOf(node, page)}`;
    }
  }

  top.text = page.description;
  top.code = page.recipe?.text ?? "";
  read(proseTree(page.body));
  if (page.twin) {
    current = start("in-python", "In Python");
    read(proseTree(page.twin.body));
  }

  // A claim with words after its code, such as "TS2339 on type 'void'", covers only some of that error.
  const claims = Object.keys(explainedIn).filter((claim) => page.kind === "lesson" && explainedIn[claim] === page.slug);
  top.code += ` ${claims.map((claim) => claim.split(" ")[0]).join(" ")}`;
  return {
    route: page.route,
    title: page.title,
    keywords: [...page.keywords, ...claims.filter((claim) => !claim.includes(" "))],
    sections: sections.map((section) => ({
      ...section,
      text: section.text.replace(/\s+/g, " ").trim(),
      code: [...new Set(section.code.match(/[\p{L}_][\p{L}\p{N}_]{2,}/gu))].join(" "),
    })),
  };
}

function codeOf({ tag, props }: ProseElement, { examples, exercise }: Page): string {
  if (tag === "CodeBlock") return (JSON.parse(String(props.highlighted)) as { text: string }).text;
  const example = tag === "Exercise" ? exercise?.starter : examples[String(props.file)];
  return example?.files.map(({ text }) => text).join(" ") ?? "";
}
