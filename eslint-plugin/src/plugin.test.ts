import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { Linter } from "eslint";
import ts from "typescript";
import { afterAll, expect, test } from "vitest";
import { createPlugin } from "./plugin";

const docs = path.join(import.meta.dirname, "../../docs/rules.md");
const plugin = createPlugin([], docs);
const root = realpathSync(mkdtempSync(path.join(tmpdir(), "return-this-plugin-")));
afterAll(() => rmSync(root, { recursive: true }));

const files = {
  "base.ts": "export class Base {\n  reset(): Base { return this; }\n  clear(): Base { return this; }\n}",
  "sub.ts": 'import { Base } from "./base";\nexport class Sub extends Base { reset(): Base { return this; } }',
  "dropped.ts": '\uFEFF// é\r\nexport let name = " a ";\r\nname.trim();',
  "mail.ts": 'import { mail } from "./packages/mail";\nmail.to("ada");',
  "twice.ts": 'import { mail } from "./packages/mail";\nmail.to("ada").to("bob");',
  "packages/mail/index.d.ts": "interface Mail { to(name: string): this }\nexport declare const mail: Mail;",
  "packages/mail/package.json": '{ "name": "@acme/mail", "types": "index.d.ts" }',
  "packages/mail/classes.ts": ["export class A", "class B", "class C", "class D"]
    .map((head) => `${head} { reset(): ${head.at(-1)} { return this; } }\n`)
    .concat("export { B };\nexport const make = () => new C();")
    .join(""),
  "repo/package.json": '{ "workspaces": ["core"] }',
  "repo/core/package.json": '{ "private": true }',
  "repo/core/base.ts": "export class Base { reset(): Base { return this; } }",
};
for (const [name, text] of Object.entries(files)) {
  mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  writeFileSync(path.join(root, name), text);
}
const sources = Object.keys(files).filter((name) => name.endsWith(".ts"));
const program = ts.createProgram(
  sources.map((name) => path.join(root, name)),
  { lib: ["lib.es5.d.ts"], types: [] },
);
const typed = { languageOptions: { parserOptions: { programs: [program] } } };

const lint = (name, ...configs) =>
  new Linter({ cwd: root }).verify(files[name], [plugin.configs.recommended, ...configs], path.join(root, name));

test("a change of types is a fix, unless it needs another file", () => {
  expect(lint("base.ts", typed).map(({ line, fix, suggestions }) => [line, fix?.text, suggestions])).toEqual([
    [2, undefined, undefined],
    [3, "this", undefined],
  ]);
});

test("where another project may depend on a class, a change of its types is only suggested", () => {
  const offers = (name) => lint(name, typed).map(({ fix, suggestions }) => (fix ? "fix" : suggestions[0].fix.text));
  expect(offers("packages/mail/classes.ts")).toEqual(["this", "this", "this", "fix"]);
  expect(offers("repo/core/base.ts")).toEqual(["this"]);
});

test("the newer rules warn", () => {
  const warning = Object.entries(plugin.configs.recommended.rules).filter(([, level]) => level === "warn");
  expect(warning.map(([name]) => name.split("/")[1])).toEqual(["overwritten-step", "rerun-query", "changed-argument"]);
});

test("a change of behaviour is only suggested", () => {
  const [{ ruleId, line, column, fix, suggestions }] = lint("dropped.ts", typed);
  expect([ruleId, line, column, fix]).toEqual(["return-this/discarded-result", 3, 1, undefined]);
  expect(suggestions).toEqual([{ desc: "Assign the result to name", fix: { range: [32, 32], text: "name = " } }]);
});

test("without types, it says once what to set", () => {
  expect(lint("base.ts").map(({ message }) => message)).toEqual([expect.stringContaining("projectService: true")]);
});

test("a team's facts come from the settings, and may be of a workspace's package", () => {
  const facts = (steps) => [{ title: "Mail", packages: ["@acme/mail"], types: [{ names: ["Mail"], steps }] }];
  const found = (steps) => lint("mail.ts", typed, { settings: { "return-this": { facts: facts(steps) } } });
  expect(found("copy").map(({ ruleId }) => ruleId)).toEqual(["return-this/discarded-result"]);
  expect(found("mutate")).toEqual([]);
  expect(() => found("clone")).toThrow('settings["return-this"].facts[0].types[0].steps should be "copy" or "mutate"');
});

test("a team's facts can say which steps replace", () => {
  const found = (replaces) => {
    const facts = [
      { title: "Mail", packages: ["@acme/mail"], types: [{ names: ["Mail"], steps: "mutate", replaces }] },
    ];
    return lint("twice.ts", typed, { settings: { "return-this": { facts } } }).map(({ message }) => message);
  };
  expect(found([{ step: "to", instead: "one to() with every name" }])).toEqual([
    "This to() replaces the to() on line 2, which is lost. To keep both, write one to() with every name.",
  ]);
  expect(() => found({ to: "cc" })).toThrow("types[0].replaces should be a list of { step, instead }");
});

test("each rule links to a heading of the docs", () => {
  const text = readFileSync(docs, "utf8");
  expect(Object.keys(plugin.rules)).toHaveLength(11);
  for (const { meta } of Object.values(plugin.rules)) expect(text).toContain(`\n## ${meta.docs.url.split("#")[1]}\n`);
});
