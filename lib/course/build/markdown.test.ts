import { runSync } from "@mdx-js/mdx";
import { createElement } from "react";
import * as runtime from "react/jsx-runtime";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { tokenKinds } from "../../highlight/tokens";
import { type Changes, check, lesson, withProse, writeSite } from "./fixtures/small-site";
import { createHighlighter } from "./highlight";

const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"/>';
const files = {
  [`${lesson}/my flow.svg`]: picture,
  [`${lesson}/rows.csv`]: "a,b",
  "images/logo.svg": picture,
  "lessons/10-part/20-second/lesson.mdx": withProse("## Why"),
};

async function render(prose: string, more: Changes = {}) {
  const root = writeSite({ ...files, ...more, [`${lesson}/lesson.mdx`]: withProse(prose) });
  const { faults, pages } = await check(root, [], { basePath: "/team" });
  const components = {
    PageLink: "a",
    FileLink: "a",
    CodeBlock: ({ highlighted }) => createElement("pre", {}, JSON.parse(highlighted).text),
  };
  const html = faults[0] ? "" : renderToStaticMarkup(runSync(pages[0]!.page.body, runtime).default({ components }));
  return { faults, html: html.replace(/<link [^>]*>|<\/?p>|\n/g, "").replace(/\/engine\/files\/\w+/g, "/…") };
}

// prettier-ignore
test.each([
  ["a <!-- it's `odd {x} <T> --> b `c`", "a  b <code>c</code>"],
  ["a\n\n<!--\n\n```\n<Example file=\"gone.ts\" />\n\n-->\n\nb <!-- c -->\nd", "abd"],
  ["`<!-- a --> <br> <https://a.example>`", "<code>&lt;!-- a --&gt; &lt;br&gt; &lt;https://a.example&gt;</code>"],
  ["```html\n<!-- a --><br>\n```", "<pre>&lt;!-- a --&gt;&lt;br&gt;</pre>"],
  ['\\<br> {"<br>"}', "&lt;br&gt; &lt;br&gt;"],
  ["a<br>b<br/>c<br />d", "a<br/>b<br/>c<br/>d"],
  ["| a |\n|---|\n| b<br>c |", "<table><thead><tr><th>a</th></tr></thead><tbody><tr><td>b<br/>c</td></tr></tbody></table>"],
  ["<https://a.example/x_y_(z)?q=*a*>", '<a href="https://a.example/x_y_(z)?q=*a*">https://a.example/x_y_(z)?q=*a*</a>'],
  ["Ask <dev@a.example>.", 'Ask <a href="mailto:dev@a.example">dev@a.example</a>.'],
  ["[a](<https://a.example>)", '<a href="https://a.example">a</a>'],
  ["> [!WARNING]\n> Mind `a`.", '<div class="callout" role="note" data-callout="warning"><p class="callout-title">WarningMind <code>a</code>.</div>'],
  ["> [!note]\n>\n> - a", '<div class="callout" role="note" data-callout="note"><p class="callout-title">Note<ul><li>a</li></ul></div>'],
  ["> [!OTHER] a", "<blockquote>[!OTHER] a</blockquote>"],
  ["H<sub>2</sub>O", "H<sub>2</sub>O"],
  ...["/lessons/second#why", "../second/#why", "../20-second/lesson.mdx#why", "../../30-moved/5-second/lesson.mdx#why", "../20-second#why"].map(
    (href) => [`[a](${href})`, '<a href="/lessons/second/#why">a</a>'],
  ),
  ['<a href="/playground">a</a> [b](/?path=c)', '<a href="/playground/">a</a> <a href="/?path=c">b</a>'],
  ...["![a](<my flow.svg>)", "![a](./my%20flow.svg)", "![a][b]\n\n[b]: <my flow.svg>"].map(
    (prose) => [prose, '<img src="/team/…/my-flow.svg" alt="a" width="200" height="100"/>'],
  ),
  ['<img src="../../../images/logo.svg" width="50">', '<img width="50" src="/team/…/logo.svg" height="25"/>'],
  ["[a](rows.csv) [b](/images/logo.svg)", '<a href="/team/…/rows.csv" download="rows.csv">a</a> <a href="/team/…/logo.svg">b</a>'],
])("%j", async (prose, html) => {
  expect(await render(prose!)).toEqual({ faults: [], html });
});

test.each([
  ["<!--\na\n-->\nIt returns Promise<User>.", 9, "Put it in backticks: `Promise<User>`"],
  ["a<br>\nA Map<string, Array<number>> holds them.", 7, "backticks: `Map<string, Array<number>>`"],
  ["- An Array<string>", 6, "backticks: `Array<string>`"],
  ["Give it a <T> first.", 6, "put it in `backticks`"],
  ["When n <5, stop.", 6, "put it in `backticks`"],
  ["a\n\n<!-- b", 8, "never closed"],
  ['<img src="my flow.svg" style="width: 5em">', 6, "cannot have a style"],
  ["![a](gone.png)", 6, `no file ${lesson}/gone.png`],
  ["![a](../second/)", 6, "not a file"],
  ["![a](file:///home/me/a.png)", 6, "your disk"],
  [`[a](${"../".repeat(20)}${import.meta.filename.replace(/^(\w:)?[\\/]/, "")})`, 6, "outside the course's folder"],
  ["[a](../30-gone/lesson.mdx)", 6, "no such page"],
  ["[a](../20-second/lesson.mdx#how)", 6, "no such heading"],
])("%j is refused", async (prose, line, words) => {
  const { faults } = await render(prose);
  expect(faults).toEqual([expect.stringContaining(`lesson.mdx:${line}: `)]);
  expect(faults[0]).toContain(words);
});

test("fences of SQL, JSON, shell and diff have colours", async () => {
  const highlight = await createHighlighter();
  const kinds = (language: string, text: string) =>
    highlight(text, language).tokens.flatMap((line) =>
      line.flatMap((kind, i) => (i % 2 && kind ? tokenKinds[kind] : [])),
    );
  expect(kinds("SQL", "select 'a', 1 -- b")).toEqual(["keyword", "string", "number", "comment"]);
  expect(kinds("json", '{ "a": 1, "b": "c" }')).toEqual(["type", "number", "type", "string"]);
  expect(kinds("bash", 'npm run "a" # b')).toEqual(["function", "string", "comment"]);
  expect(kinds("diff", "@@ -1 +1 @@\n-a\n+b\n c")).toEqual(["comment", "deleted", "inserted"]);
});
