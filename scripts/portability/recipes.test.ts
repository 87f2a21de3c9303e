import { readFileSync } from "node:fs";
import path from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { compilers, plainStrict, runCompiler, type Compiler } from "./compilers";
import { recipeProgram, recipes } from "./programs";
import { Projects } from "./projects";
import { Scratch } from "./scratch";

const programs = recipes.map(recipeProgram);

const settings: Record<string, (compiler: Compiler) => Promise<string>> = {
  // With no `lib`, a recipe gets only what ES2022 and browsers have.
  strict: async () => JSON.stringify({ compilerOptions: { ...plainStrict, lib: undefined } }),
  "tsc --init": async (compiler) => {
    const scratch = new Scratch();
    try {
      await runCompiler(compiler, ["--init"], scratch.folder);
      return readFileSync(path.join(scratch.folder, "tsconfig.json"), "utf8");
    } finally {
      scratch.remove();
    }
  },
};

describe.each(compilers)("with %s", (compiler) => {
  describe.each(Object.entries(settings))("under %s", (_, tsconfigFor) => {
    let projects: Projects;
    beforeAll(async () => {
      projects = new Projects(programs);
      await projects.build(compiler, await tsconfigFor(compiler));
    });
    afterAll(() => projects.remove());

    for (const program of programs) {
      test(`${program.title} compiles alone, and its usage runs`, async () => {
        const { problems, output } = await projects.judge(program);
        expect(problems).toEqual([]);
        expect(output).not.toBe("");
      });
    }
  });
});
