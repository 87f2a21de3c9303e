import { readdirSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { type Changes, check, lesson, withProse, writeFolder, writeSite } from "./fixtures/small-site";
import { readHidden } from "./hidden";
import { scaffoldLesson } from "./scaffold";
import { readSite, readTeamPackages } from "./site";

const json = (value: object) => JSON.stringify(value, null, 2);
const titled = (title: string, more = {}) => json({ title, description: "About it.", ...more });
const page = (title: string, prose = "", more = "") =>
  `---\ntitle: ${title}\ndescription: It.\n${more}---\n\n${prose}\n`;

const stock = () =>
  writeSite({
    [`${lesson}/lesson.mdx`]: withProse(
      '[Next](/lessons/second/#why), [recipe](/recipes/tidy/)\n\n<Example file="main.ts" />',
    ),
    [`${lesson}/main.ts`]: 'import { name } from "./tidy.js";\nconsole.log(name);\n',
    "lessons/10-part/20-second/lesson.mdx": page("Second", "## Why", "explains: [TS2339]\n"),
    "lessons/20-later/part.json": titled("Later"),
    "lessons/20-later/10-third/lesson.mdx": page("Third", "", "explains: [TS2322]\n"),
    "recipes/10-tidy/recipe.mdx": page("Tidy"),
    "recipes/10-tidy/tidy.ts": 'export const name: string = "stock";\n',
    "paths/10-short.json": titled("Short", { lessons: ["first", "second"] }),
    "paths/20-later.json": titled("Later", { lessons: ["third"] }),
  });

async function laid(files: Changes) {
  const content = await check(stock(), [], { own: writeFolder(files) });
  const parts = content.course.parts.map(({ title, lessons }) => `${title}: ${lessons.map((one) => one.title)}`);
  return { ...content, parts, pageAt: (slug: string) => content.pages.find(({ page }) => page.slug === slug)!.page };
}

test("an empty folder changes nothing", async () => {
  const { course, faults } = await laid({});
  expect([course, faults]).toEqual([(await check(stock())).course, []]);
});

test("a folder adds and replaces by slug, and numbers give the order", async () => {
  const { faults, parts, course, pageAt, playground } = await laid({
    "site.json": '\uFEFF{ "title": "Acme" }\r\n',
    "lessons/05-welcome/part.json": titled("Welcome"),
    "lessons/05-welcome/10-third/lesson.mdx": page("Our third"),
    "lessons/part/15-between/lesson.mdx": page("Between", '<Example file="a.ts" />', "explains: [TS2339]\n"),
    "lessons/part/15-between/a.ts": 'import { name } from "./tidy.js";\nconsole.log(name);\n',
    "lessons/part/second/lesson.mdx": page("Our second"),
    "recipes/tidy/recipe.mdx": page("Our tidy"),
    "recipes/tidy/tidy.ts": 'export const name: string = "ours";\n',
    "paths/short.json": titled("Our short", { lessons: ["between", "first"] }),
    "pages/home/page.mdx": page("Our home"),
    "playground/main.ts": 'console.log("Acme");\n',
  });
  expect(faults).toEqual([]);
  expect(parts).toEqual(["Welcome: Our third", "The basics: Café,Between,Our second"]);
  expect(course).toMatchObject({
    title: "Acme",
    description: "Our course.",
    paths: [{ title: "Our short" }, { title: "Later" }],
    recipes: [{ title: "Our tidy" }],
  });
  expect(course.explainedIn).toEqual({ TS2339: "between" });
  expect([pageAt("home").title, playground!.run.lines[0]!.text]).toEqual(["Our home", "Acme"]);
  const printed = (slug: string) => Object.values(pageAt(slug).examples)[0]!.run.lines[0]!.text;
  expect([printed("first"), printed("between")]).toEqual(["stock", "ours"]);
  expect(pageAt("first").body).toContain('"/lessons/second/"');
});

test("what is hidden leaves the outline, the paths and the stock pages' links", async () => {
  const { faults, parts, course, pageAt } = await laid({
    "site.json": json({ hide: ["second", "parts/later", "recipes/*"] }),
  });
  expect(faults).toEqual([]);
  expect(parts).toEqual(["The basics: Café"]);
  expect(course).toMatchObject({ paths: [{ slug: "short", lessons: ["first"] }], recipes: [] });
  expect(course.explainedIn).toEqual({});
  expect(pageAt("first").body).not.toContain("_jsx(PageLink");
});

test("keep names the stock lessons that stay, and leaves other kinds alone", async () => {
  const { faults, parts, course } = await laid({ "site.json": json({ keep: ["first", "parts/later"] }) });
  expect([faults, parts, course.recipes.length]).toEqual([[], ["The basics: Café", "Later: Third"], 1]);
  expect((await laid({ "site.json": json({ keep: [] }) })).parts).toEqual([]);
});

test("a list that was written before a lesson moved, or a part was added, hides what it did", () => {
  const hiddenBy = (...hide: string[]) => [...readHidden("content", { ...readSite({ stock: "content" }), hide })];
  expect(hiddenBy("parts/mutable")).toContain("lessons/how-chains-evaluate");
  const parts = ["mutable", "cloned", "typing", "inheritance", "async", "design"].map((slug) => `parts/${slug}`);
  expect(hiddenBy(...parts).sort()).toEqual(hiddenBy("parts/*").sort());
  expect(hiddenBy("python")).toEqual(["paths/python"]);
});

test("a replacement with no number stays with a stock lesson that is in another part now", async () => {
  const { parts } = await laid({ "lessons/later/first/lesson.mdx": page("Our first") });
  expect(parts).toEqual(["The basics: Our first,Second", "Later: Third"]);
});

test("site.json gives the site its pictures, its address and the places to edit the team's pages", async () => {
  const { faults, identity, attachments, pageAt } = await laid({
    "site.json": json({
      logo: "art/logo.svg",
      url: "https://acme.test/learn",
      editUrl: "https://git.test/{path}?edit",
    }),
    "art/logo.svg": '<svg xmlns="http://www.w3.org/2000/svg" width="60" height="20"/>',
    "pages/10-faq/page.mdx": page("FAQ"),
  });
  expect(faults).toEqual([]);
  expect(identity).toMatchObject({
    url: "https://acme.test/learn/",
    logo: { href: `/engine/${attachments[0]!.published}`, width: 60 },
  });
  expect([pageAt("faq").editUrl, pageAt("first").editUrl]).toEqual([
    "https://git.test/pages/10-faq/page.mdx?edit",
    undefined,
  ]);
});

const hiding = { "site.json": json({ hide: ["lessons/second"] }) };

test.each<[Changes, RegExp]>([
  [{ "site.json": json({ hide: ["first", "secnod"] }) }, /^own\/site.json:4: The stock course has no "secnod"/],
  [{ "site.json": json({ hide: ["later"] }) }, /could mean parts\/later or paths\/later/],
  [{ "site.json": json({ hide: ["pages/home"] }) }, /can only be replaced/],
  [{ "site.json": json({ keep: ["frist"] }) }, /no "frist" to keep. The nearest is "lessons\/first"/],
  [{ "site.json": json({ logo: "gone.svg" }) }, /^own\/site.json:2: "logo": There is no file gone.svg/],
  [{ "site.json": json({ icon: "site.json" }) }, /"icon": site.json is not SVG/],
  [{ "site.json": json({ accent: "red;}" }) }, /"accent": It needs a CSS colour/],
  [{ "site.json": json({ url: "acme.test" }) }, /"url": It needs a whole address/],
  [{ "site.json": json({ links: [{ title: "A", href: "javascript:0" }] }) }, /"links": An "href" is/],
  [
    {
      "site.json": json({ hide: ["languages/python"] }),
      "pages/a/page.mdx": page("A", '<Python file="a.py" />'),
      "pages/a/a.py": "",
    },
    /a.py:1: site.json hides/,
  ],
  [{ "site.json": json({ hidden: [] }) }, /^own\/site.json:2: There is no "hidden" setting/],
  [{ ...hiding, "paths/a.json": titled("A", { lessons: ["second"] }) }, /^own\/paths\/a.json:5: site.json hides/],
  [{ ...hiding, "pages/a/page.mdx": page("A", "[a](/lessons/second/)") }, /^own\/pages\/a\/page.mdx:6: .*hides/],
  [{ "lessons/ours/a/lesson.mdx": page("A") }, /^own\/lessons\/ours\/part.json:1: .*missing/],
  [{ "lessons/part/a/lesson.mdx": page("A"), "lessons/later/a/lesson.mdx": page("A") }, /already used/],
  [{ "lessons/part/a/lesson.md": page("A") }, /lesson.mdx:1: .*missing/],
])("%j is refused", async (files, message) => {
  expect((await laid(files)).faults).toEqual([expect.stringMatching(message)]);
});

test("new lessons go only into the team's folder, which is made if need be", async () => {
  const [root, own] = [stock(), path.join(writeFolder({}), "our course")];
  const before = readdirSync(root, { recursive: true });
  const folderFor = (slug: string, part?: string) =>
    path.relative(own, scaffoldLesson(root, { slug, part }, own).folder);
  expect([folderFor("a"), folderFor("b", "The basics"), folderFor("c")]).toEqual(
    ["30-our-lessons/10-a", "10-part/30-b", "30-our-lessons/20-c"].map((name) => path.join("lessons", name)),
  );
  expect(() => folderFor("first")).toThrow(/already used.*To replace it/);
  expect(readdirSync(root, { recursive: true })).toEqual(before);
  expect((await check(root, [], { own })).faults).toEqual([]);
});

function packagesOf(...packages: unknown[]) {
  const files = { "sdk/package.json": '{ "name": "@acme/sdk" }', "db/index.ts": "", "facts.json": "{}" };
  const own = writeFolder({ ...files, "site.json": json({ packages }) });
  return { own, packages: readTeamPackages(own, writeSite()) };
}

test("a package is a name, a folder, or either with facts", () => {
  const { own, packages } = packagesOf("@acme/mail", "./sdk", "./db", { name: "q", path: "db", facts: "facts.json" });
  expect(packages).toMatchObject([
    { name: "@acme/mail", resolveFrom: own, folder: undefined, declaredAt: { line: 3 } },
    { name: "@acme/sdk", folder: path.join(own, "sdk") },
    { name: "db" },
    { name: "q", folder: path.join(own, "db"), factsFile: path.join(own, "facts.json") },
  ]);
});

test.each([
  [["./gone"], /site.json:3: There is no \.\/gone/],
  [[{ name: "a", facts: "gone.json" }], /There is no gone.json/],
  [["@acme/mail@2"], /no version or subpath/],
  [["db", "./db"], /site.json:4: .*listed twice/],
  [[7], /each is a name/],
])("the packages %j are refused", (packages, message) => {
  expect(() => packagesOf(...packages)).toThrow(message);
});
