import { cpSync, existsSync, readFileSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "@playwright/test";
import { ProjectCopy, Scratch } from "./project-copy";

const fixtures = "lib/typescript/rules/fixtures";
const linted = [
  "prefer-this-return/reported.ts",
  "discarded-result/followed.ts",
  "reused-builder/reported.ts",
  "lost-chain-type/own.ts",
  "unawaited-chain/reported.ts",
  "async-returns-builder/reported.ts",
  "missing-return-this/reported.ts",
  "static-loses-subclass/reported.ts",
];

let packed: Scratch;
let tarball: string;

test.beforeAll(async () => {
  // A fresh clone: packing must install what it needs.
  const clone = await ProjectCopy.create();
  packed = new Scratch();
  try {
    const { stdout } = await clone.run("npm", ["pack", "./eslint-plugin", "--pack-destination", packed.root]);
    tarball = packed.path(stdout.trim().split("\n").at(-1)!);
  } finally {
    clone.remove();
  }
});

test.afterAll(() => packed.remove());

for (const [typescript, eslint] of [
  ["5.4", "9"],
  ["6.0", "10"],
]) {
  test(`the tarball works in an empty project with TypeScript ${typescript} and ESLint ${eslint}`, async () => {
    const user = new Scratch();
    try {
      user.write("package.json", '{ "type": "module" }');
      await user.run("npm", [
        "install",
        tarball,
        `typescript@${typescript}`,
        `eslint@${eslint}`,
        "typescript-eslint@8",
      ]);
      const installed = "node_modules/eslint-plugin-return-this";
      const blocks = [...user.read(`${installed}/README.md`).matchAll(/```js(?:on)?\n([^]*?)```/g)];
      const [forTypeScript, forJavaScript, tsconfigForJavaScript, existing] = blocks.map((block) => block[1]!);
      user.write("eslint.config.js", forTypeScript);
      const compilerOptions = { strict: true, target: "esnext", module: "esnext", moduleDetection: "force" };
      user.write("tsconfig.json", JSON.stringify({ compilerOptions }));
      for (const name of linted) cpSync(`${fixtures}/${name}`, user.path(`src/${name}`));

      const args = ["node_modules/eslint/bin/eslint.js", "--format", "json-with-metadata", "src"];
      const { code, stdout } = await user.run(process.execPath, args).catch((failure) => failure);
      expect(code).toBe(1);
      const { results, metadata } = JSON.parse(stdout);
      for (const name of linted) {
        const { messages } = results.find(({ filePath }) => filePath === user.path(`src/${name}`));
        const lines = readFileSync(`${fixtures}/${name}`, "utf8").split("\n");
        const marked = lines.flatMap((line, index) => {
          const mark = /\/\/ finding(, fixable)?$/.exec(line);
          return mark ? [[`return-this/${name.split("/")[0]}`, index + 2, mark[1] !== undefined]] : [];
        });
        expect(
          messages.map(({ ruleId, line, fix, suggestions }) => [ruleId, line, Boolean(fix ?? suggestions)]),
        ).toEqual(marked);
      }
      expect(existsSync(fileURLToPath(metadata.rulesMeta["return-this/reused-builder"].docs.url))).toBe(true);

      const findingsIn = async (file: string): Promise<string[]> => {
        user.write(file, '" a ".trim();');
        const { stdout } = await user
          .run(process.execPath, [args[0], "--format", "json", "."])
          .catch((failure) => failure);
        return JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId));
      };
      rmSync(user.path("src"), { recursive: true });
      user.write("eslint.config.js", existing);
      expect(await findingsIn("src/a.ts")).toEqual(["return-this/discarded-result"]);
      rmSync(user.path("src"), { recursive: true });
      user.write("eslint.config.js", forJavaScript);
      user.write("tsconfig.json", tsconfigForJavaScript);
      expect(await findingsIn("src/a.js")).toEqual(["return-this/discarded-result"]);
    } finally {
      user.remove();
    }
  });
}
