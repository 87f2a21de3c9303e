import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compilers, plainStrict } from "./compilers";
import { content, findLessonPrograms, type Program } from "./programs";
import { Projects } from "./projects";

const examples = findLessonPrograms(content);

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
  let projects: Projects;
  beforeAll(async () => {
    projects = new Projects([...examples, ...controls.map(({ program }) => program)]);
    await projects.build(compiler, JSON.stringify({ compilerOptions: plainStrict }));
  });
  afterAll(() => projects.remove());

  for (const example of examples) {
    test(`${example.title} compiles and runs in an empty project`, async () => {
      expect((await projects.judge(example)).problems).toEqual([]);
    });
  }

  for (const { program, problem } of controls) {
    test(`the check ${problem ? "rejects" : "accepts"} ${program.title}`, async () => {
      expect((await projects.judge(program)).problems).toEqual(problem ? [expect.stringContaining(problem)] : []);
    });
  }
});
