import { describe, expect, test } from "vitest";
import {
  type Changes,
  check,
  exercise,
  lesson,
  smallSite,
  withProse,
  writeFolder,
  writeSite,
} from "./fixtures/small-site";

const main = `${lesson}/main.ts`;
const mdx = `${lesson}/lesson.mdx`;
const code = (...lines: string[]) => ({ [main]: `${lines.join("\n")}\n` });
const prose = (...lines: string[]) => ({ [mdx]: withProse(lines.join("\n")) });
const frontMatter = (...lines: string[]) => ({ [mdx]: ["---", ...lines, "---", ""].join("\n") });

type Case = [name: string, changes: Changes, place: string, words: string];

function eachFails(cases: Case[]) {
  test.each(cases)("%s", async (_, changes, place, words) => {
    const { faults } = await check(writeSite(changes));
    expect(faults.map((fault) => fault.split(": ")[0])).toEqual([place]);
    expect(faults[0]).toContain(words);
  });
}

// prettier-ignore
describe("an example fails the check with", () => eachFails([
  ["an undeclared error", code("", 'const n: number = "1";'), `${main}:2`, "Undeclared TS2322"],
  ["an undeclared throw", code("", "", 'throw new RangeError("far");'), `${main}:3`, "RangeError: far"],
  ["an undeclared rejection", code("", 'Promise.reject(new Error("late"));'), `${main}:2`, "late"],
  ["an undeclared finding", code('const name = " a ";', "name.trim();"), `${main}:2`, "Undeclared discarded-result"],
  ["a declared error that does not occur", code("", "// @ts-expect-error TS2322", "const n = 1;"), `${main}:2`, "TS2322\" is declared"],
  ["a declared throw that does not occur", code("", "// @throws TypeError", "const n = 1;"), `${main}:2`, "TypeError\" is declared"],
  ["a declared finding that does not occur", code("", "// @warns discarded-result", "const n = 1;"), `${main}:2`, "is declared"],
  ["a ^? under nothing", code("const n = 1;", "", "//    ^?"), `${main}:3`, "points at nothing"],
  ["an import of a missing file", code("", 'import "./gone.js";'), `${main}:2`, "no gone.ts"],
  ["an error in an imported file", { ...code('import "./other.js";'), [`${lesson}/other.ts`]: "\n\nexport const n: string = 1;" }, `${lesson}/other.ts:3`, "TS2322"],
  ["an error in the playground", { "playground/main.ts": "\nconst n: string = 1;" }, "playground/main.ts:2", "TS2322"],
]));

test("a declaration must name the error that occurs", async () => {
  const { faults } = await check(
    writeSite(code("// @ts-expect-error TS2339", 'const n: number = "1";', "// @throws TypeError", "throw Error();")),
  );
  expect(faults.map((fault) => fault.split(": ")[0]).sort()).toEqual([1, 2, 3, 4].map((line) => `${main}:${line}`));
});

test("declared mistakes pass, and are recorded for the reader", async () => {
  const { faults, pages } = await check(
    writeSite(code("// @ts-expect-error TS2339", "// @throws TypeError", '"a".nope();')),
  );
  expect(faults).toEqual([]);
  expect(pages[0]!.page.examples["main.ts"]).toMatchObject({
    types: { problems: [{ code: "TS2339", line: 3 }] },
    run: { ending: { how: "threw", name: "TypeError" } },
  });
});

// prettier-ignore
describe("prose fails the check with", () => eachFails([
  ["a missing example", { [main]: null }, `${mdx}:6`, "needs main.ts"],
  ["a missing Python file", prose("", '<Python file="gone.py" />'), `${mdx}:7`, "needs gone.py"],
  ["an example shown twice", prose('<Example file="main.ts" />', "", '<Example file="main.ts" />'), `${mdx}:8`, "already shown"],
  ["a link to no page", prose("Text", "[a](/lessons/gone/)"), `${mdx}:7`, "no such page"],
  ["a link to no heading here", prose("## One", "", "[a](#two)"), `${mdx}:8`, "no such heading"],
  ["a link to no heading elsewhere", prose("[a](/#goodbye)"), `${mdx}:6`, "no such heading"],
  ["an unknown component", prose("", "<Sample />"), `${mdx}:7`, "no <Sample>"],
  ["an unknown prop", prose('<Example src="main.ts" />'), `${mdx}:6`, 'no "src" prop'],
  ["braces", prose("", "", "Returns {name}."), `${mdx}:8`, "backticks"],
  ["an unclosed tag", prose("", "<Hint>", "Text"), `${mdx}:7`, "closing tag"],
]));

test("links to pages, headings, examples and other sites pass", async () => {
  const links = ["/#welcome", "#déjà-vu", "/lessons/first/#example-main", "/playground/", "https://example.com/"];
  const text = prose("## Déjà vu", '<Example file="main.ts" />', "", ...links.map((href) => `[a](${href})`));
  expect((await check(writeSite(text))).faults).toEqual([]);
});

const path = (...lessons: string[]) => JSON.stringify({ title: "A", description: "B", lessons }, null, 2);

// prettier-ignore
describe("the outline fails the check with", () => eachFails([
  ["a repeated slug", { "lessons/10-part/20-first/lesson.mdx": withProse("") }, "lessons/10-part/20-first/lesson.mdx:1", `already used by ${lesson}`],
  ["a bad slug", { "lessons/10-part/20-My Lesson/lesson.mdx": withProse("") }, "lessons/10-part/20-My Lesson/lesson.mdx:1", "cannot be a slug"],
  ["a page at an address of the site's", { "pages/progress/page.mdx": withProse("") }, "pages/progress/page.mdx:1", "uses /progress/"],
  ["a lesson outside any part", { "lessons/20-stray/lesson.mdx": withProse("") }, "lessons/20-stray/lesson.mdx:1", "inside a part"],
  ...["site.json", "lessons/10-part/part.json", "pages/home/page.mdx", "playground/main.ts", mdx].map(
    (file): Case => [`no ${file}`, { [file]: null }, `${file}:1`, "missing"],
  ),
  ["a path through no lesson", { "paths/10-a.json": path("first", "gone") }, "paths/10-a.json:6", 'no lesson "gone"'],
  ["no front matter", { [mdx]: "Text" }, `${mdx}:1`, "must begin with front matter"],
  ["front matter that is not YAML", frontMatter("title: A", "description: Rule one: chain"), `${mdx}:3`, "needs quotes"],
  ["front matter with no description", frontMatter("title: A"), `${mdx}:1`, '"description" is missing'],
  ["a wrong value", frontMatter("title: Ten minutes", "description: B", "minutes: ten"), `${mdx}:4`, '"minutes"'],
  ["a misspelt setting", frontMatter("title: A", "descripton: B"), `${mdx}:3`, 'no "descripton" setting'],
  ["JSON that lacks a comma", { "site.json": smallSite["site.json"].replace(",", "") }, "site.json:3", "not valid JSON"],
  ["JSON with a comma too many", { "paths/10-a.json": path("first").replace('"first"', '"first",') }, "paths/10-a.json:6", "not valid JSON"],
  ["JSON that stops short", { "site.json": '{\n  "title": "A"\n' }, "site.json:2", "not valid JSON"],
  ["JSON of another shape", { "site.json": "[]" }, "site.json:1", "needs a title"],
]));

const tries = `${lesson}/tries.yaml`;
const trying = (...lines: string[]) => ({ [tries]: ["# A comment\n- file: main.ts", ...lines].join("\n  ") });

// prettier-ignore
describe("a suggested change fails the check with", () => eachFails([
  ["text that the example lacks", trying("replace: { slice: at }"), `${tries}:2`, 'does not hold "slice"'],
  ["an unclaimed error", trying("replace: { trim(): trim(1) }"), `${tries}:2`, "should list none, and lists TS2554"],
  ["an unclaimed throw", trying("replace: { trim(): repeat(-1) }"), `${tries}:2`, "should finish. Uncaught RangeError"],
  ["a claimed throw that does not occur", trying("replace: { trim: trimEnd }", "throws: TypeError"), `${tries}:2`, "It finished"],
  ["other output", trying("replace: { trim: toUpperCase }", "shows: [B]"), `${tries}:2`, 'No panel shows "B"'],
  ["output that should have gone", trying("replace: { trim: toUpperCase }", "lacks: [A]"), `${tries}:2`, 'A panel shows "A"'],
  ["a misspelt setting", trying("replace: {}", "show: []"), `${tries}:2`, '"show"'],
  ["no list", { [tries]: "file: main.ts" }, `${tries}:1`, "needs a list"],
]));

const at = (name: string) => `${lesson}/exercise/${name}`;
const withExercise = (changes: Changes) => ({ ...exercise, ...prose("<Exercise>Do it.</Exercise>"), ...changes });
const [solution, wrong, checks] = ["solution.ts", "wrong-copies.ts", "checks.ts"].map((name) => exercise[at(name)]!);

// prettier-ignore
describe("an exercise fails the check with", () => eachFails([
  ["a solution that fails", withExercise({ [at("solution.ts")]: wrong! }), `${at("checks.ts")}:4`, "solution.ts fails"],
  ["a starter that passes", withExercise({ [at("starter.ts")]: solution! }), `${at("starter.ts")}:1`, "passes them all"],
  ["a wrong answer that passes", withExercise({ [at("wrong.ts")]: solution! }), `${at("wrong.ts")}:1`, "passes them all"],
  ["no wrong answer", withExercise({ [at("wrong-copies.ts")]: null }), `${at("checks.ts")}:1`, "wrong answer"],
  ["no solution", withExercise({ [at("solution.ts")]: null }), `${at("solution.ts")}:1`, "missing"],
  ["no type check", withExercise({ [at("checks.ts")]: checks!.split("\ncheckTypes(")[0]! }), `${at("checks.ts")}:1`, "one checkTypes()"],
  ["no <Exercise> to show it", exercise, `${mdx}:1`, "no <Exercise>"],
]));

test("an undeclared finding fails the stock course, and is a note in a team's folder", async () => {
  const files = { ...trying("replace: { name: title }"), ...code('const name = " a ";', "name.trim();") };
  const findings = [expect.stringContaining("main.ts:2: Undeclared"), expect.stringContaining("yaml:2: This draws")];
  expect((await check(writeSite(files))).faults).toEqual(findings);

  const { faults, notes } = await check(writeSite(), [], { own: writeFolder({ ...files, [mdx]: smallSite[mdx]! }) });
  expect([faults, notes.map(({ message }) => message)]).toEqual([[], findings]);
});

test("one check reports every fault, or those of the pages named", async () => {
  const root = writeSite({ ...code("const n: string = 1;"), "pages/home/page.mdx": withProse("[a](/gone/)") });
  expect((await check(root)).faults).toHaveLength(2);
  expect((await check(root, ["first"])).faults).toEqual([expect.stringContaining(`${main}:1`)]);
  expect((await check(root, ["frist"])).faults).toEqual([expect.stringContaining('No page has the slug "frist"')]);
});
