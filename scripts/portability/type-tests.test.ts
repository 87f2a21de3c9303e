import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compile, compilers, plainStrict, type CompileError } from "./compilers";
import { recipes, repository } from "./programs";
import { Scratch } from "./scratch";

/** One wrong assertion of each kind. If these compiled, so would any type test. */
const wrongTypeTest = `import { expectTypeOf } from "vitest";
expectTypeOf(1).toEqualTypeOf<string>();
// @ts-expect-error
Math.abs(1);
`;

describe.each(compilers)("with %s", (compiler) => {
  let scratch: Scratch;
  let errors: CompileError[];

  beforeAll(async () => {
    scratch = new Scratch();
    const compilerOptions = {
      ...plainStrict,
      module: "preserve",
      noEmit: true,
      noUncheckedIndexedAccess: true,
      types: ["node"],
      typeRoots: [path.join(repository, "node_modules/@types")],
      paths: { vitest: [path.join(repository, "node_modules/vitest")] },
    };
    // Naming the files makes a recipe without tests an error.
    const tests = recipes.flatMap(({ slug, folder }) =>
      [`${slug}.test-d.ts`, `${slug}.test.ts`].map((name) => path.join(folder, name)),
    );
    scratch.write("wrong.ts", wrongTypeTest);
    scratch.write("tsconfig.json", JSON.stringify({ compilerOptions, files: ["wrong.ts", ...tests] }));
    errors = await compile(compiler, ["--project", "."], scratch.folder);
  });
  afterAll(() => scratch.remove());

  test("the recipes' type tests hold", () => {
    expect(errors.filter(({ file }) => file !== "wrong.ts").map(({ message }) => message)).toEqual([]);
  });

  test("a wrong type test is caught", () => {
    expect(errors.filter(({ file }) => file === "wrong.ts").map(({ message }) => message)).toEqual([
      expect.stringMatching(/^wrong\.ts\(2,\d+\): error TS2344/),
      expect.stringMatching(/^wrong\.ts\(3,\d+\): error TS2578/),
    ]);
  });
});
