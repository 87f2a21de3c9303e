import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { recorder } from "../../lib/course/build/fixtures/examples";
import { copyProgram } from "../../lib/reader/copy/copy-text";
import { compilers, plainStrict } from "./compilers";
import { findExamples, type Program } from "./programs";
import { Projects } from "./projects";

/** What the Copy button gives for a program, with the packages that it says to install. */
async function copyOf({ title, files }: Program): Promise<Program> {
  const { types } = await recorder.example(files);
  const { text } = copyProgram({ files, original: files, types });
  const install = /npm install (.*)/.exec(text)?.[1]!.split(" ");
  return { title, files: [{ name: "main.ts", text }], install, labelled: files };
}

/** What Copy gives for each example. One with several files is also built as it is, to hear what it prints. */
const examples: { copy: Program; original: Program }[] = [];
for (const example of findExamples()) {
  const copy = await copyOf(example);
  // It needs the same libraries and packages as its copy.
  const libs = { name: "libs.ts", text: copy.files[0]!.text.match(/^\/\/\/ <reference.*\n/gm)?.join("") ?? "" };
  const original = { ...example, files: [...example.files, libs], install: copy.install };
  examples.push({ copy, original: example.files.length > 1 ? original : copy });
}

test("what is copied has no label of ours, and a lone file is otherwise as it was", () => {
  const isLabel = (line: string) => /^\s*\/\/ @(warns|throws)/.test(line);
  const changed = examples.filter(({ copy }) => {
    const files = copy.labelled!;
    const copied = copy.files[0]!.text.replace(/^(\/\/ (Install first|It uses new).*\n|\/\/\/ .*\n)*/, "").split("\n");
    const kept = files[0]!.text.split("\n").filter((line) => !isLabel(line));
    return copied.some(isLabel) || (files.length === 1 && copied.join("\n") !== kept.join("\n"));
  });
  expect(changed.map(({ copy }) => copy.title)).toEqual([]);
  expect(examples.filter(({ copy, original }) => copy !== original).length).toBeGreaterThan(40);
});

/** Programs with a known verdict, built beside the lessons to show that the check can tell good from bad. */
const controls: { program: Program; problem: string | undefined }[] = [
  control("a declared type error", "// @ts-expect-error TS2322\nconst total: number = '1';"),
  control("a declared throw", "// @throws RangeError\nnew Array(-1);"),
  control("a declared rejection", "// @throws TypeError\nPromise.reject(new TypeError());"),
  control("a declared unsettled await", "// @throws UnsettledAwait\nawait new Promise(() => {});"),
  control("using", "using lock = { [Symbol.dispose]() {} };"),
  control("a global of its own", "declare global { var shop: string }\nglobalThis.shop = 'open';"),
  control("another program's global", "console.log(shop);", "TS2304"),
  control("an error under strict only", "function total(price) {}", "TS7006"),
  control("Node's globals", "process.exit();", "Cannot find name 'process'"),
  control("a missing file", "import { total } from './missing.js';\ntotal();", "TS2307"),
  control("an undeclared throw", "new Array(-1);", "Expected exit code 0, got RangeError"),
  control("the wrong throw", "// @throws TypeError\nnew Array(-1);", "Expected TypeError, got RangeError"),
  control("a throw that never comes", "// @throws TypeError\nnew Array(1);", "Expected TypeError, got exit code 0"),
];

function control(title: string, text: string, problem?: string) {
  return { program: { title, files: [{ name: "main.ts", text }] }, problem };
}

describe.each(compilers)("with %s", (compiler) => {
  // The site's own compiler has checked the packages' examples already, and is slow to read their types again.
  const checked = examples.filter(({ copy }) => compiler !== "typescript" || !copy.install);
  let projects: Projects;
  beforeAll(async () => {
    const programs = new Set(checked.flatMap(({ copy, original }) => [copy, original]));
    projects = new Projects([...programs, ...controls.map(({ program }) => program)]);
    await projects.build(compiler, JSON.stringify({ compilerOptions: plainStrict }));
  });
  afterAll(() => projects.remove());

  for (const { copy, original } of checked) {
    test(`${copy.title}, copied, compiles in an empty project and prints the same`, async () => {
      const [verdict, { output }] = await Promise.all([projects.judge(copy), projects.judge(original)]);
      expect(verdict).toEqual({ problems: [], output });
    });
  }

  for (const { program, problem } of controls) {
    test(`the check ${problem ? "rejects" : "accepts"} ${program.title}`, async () => {
      expect((await projects.judge(program)).problems).toEqual(problem ? [expect.stringContaining(problem)] : []);
    });
  }
});
