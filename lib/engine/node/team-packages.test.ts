import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { reportRun } from "../../report/report";
import { createTypeScript } from "../../typescript/language";
import { program } from "../fixtures/programs";
import { runProgram } from "../run-program";
import { setSiteShelf, siteShelf, teamVersionFor } from "./packages";
import { shelfWith } from "./team-packages";
import { createNodeToolchain } from "./typescript";

const root = mkdtempSync(path.join(tmpdir(), "our course "));
afterAll(() => rmSync(root, { recursive: true }));

function write(files: Record<string, string | object>) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), typeof content === "string" ? content : JSON.stringify(content));
  }
}

const load = (...packages: { name: string; folder?: string; factsFile?: string }[]) =>
  shelfWith(
    packages.map(({ name, folder, factsFile }) => ({
      name,
      resolveFrom: root,
      folder: folder && path.join(root, folder),
      factsFile: factsFile && path.join(root, factsFile),
    })),
    (_, reason) => {
      throw new Error(reason);
    },
  );

write({
  "node_modules/@acme/mail/package.json": {
    name: "@acme/mail",
    exports: { ".": "./index.js", "./text": "./text.js", "./cli": "./cli.js" },
  },
  "node_modules/@acme/mail/index.js": `import { EventEmitter } from "node:events";
    export class Mail extends EventEmitter { #to = []; to(name) { this.#to.push(name); return this; } }`,
  "node_modules/@acme/mail/index.d.ts": `import { EventEmitter } from "node:events";
    export declare class Mail extends EventEmitter { to(name: string): this }`,
  "node_modules/@acme/mail/text.js": `export { Mail } from "./index.js";`,
  "node_modules/@acme/mail/text.d.ts": `export { Mail } from "./index.js";`,
  "node_modules/@acme/mail/cli.js": `import "an-optional-peer";`,
  "sdk/src/index.ts": `import { Mail } from "@acme/mail"; export { Price } from "@shared/price"; export const draft = () => new Mail();`,
  "sdk/tsconfig.json": { compilerOptions: { paths: { "@shared/*": ["../shared/*"] } } },
  "shared/price.ts": `export class Price { constructor(readonly cents: number) {} plus(n: number) { return new Price(this.cents + n); } }`,
  "sdk.facts.json": { types: [{ names: ["Price"], steps: "copy" }] },
  "disk/index.ts": `export { sign, Upload } from "./sign";\nexport const a = 1;`,
  "disk/sign.ts": `import { promisify } from "util";
    import crypto, { randomBytes } from "node:crypto";
    import { Readable } from "stream";
    export const salt = promisify(randomBytes);
    export class Upload extends Readable {}
    export const sign = (text: string) => crypto.createHash("sha1").update(text);`,
  "type.json": { types: [{ names: ["Mial"], steps: "mutate" }] },
  "method.json": { types: [{ names: ["M*"], steps: "mutate", runBy: ["await"], adds: ["to", "too"] }] },
  "page/index.ts": `export const title = document.title;`,
  "bad.json": { types: [{ names: ["Price"], steps: "clone" }] },
});

test("an installed package and a local folder have real types and diffs, and share their classes", async () => {
  const shelf = await load({ name: "@acme/mail" }, { name: "sdk", folder: "sdk", factsFile: "sdk.facts.json" });
  const language = createTypeScript(createNodeToolchain(shelf));
  const files = program(`import { Mail } from "@acme/mail/text";
    import { draft, Price } from "sdk";
    import "@acme/mail/cli";
    const count = draft().to("ada").listenerCount("sent"), price = new Price(1).plus(2);
    console.log(draft() instanceof Mail, count, price.cents);`);
  const analysis = await language.analyze(files);
  const run = reportRun(await runProgram(language, files, true), analysis);
  expect(analysis.declarations.map(({ text }) => text)).toEqual(["const count: number", "const price: Price"]);
  expect(analysis.problems.map(({ message }) => message)).toEqual([
    'Cannot import "@acme/mail/cli". Of @acme/mail, this site has @acme/mail, @acme/mail/text.',
  ]);
  expect(run.lines.map(({ text }) => text)).toEqual(["true 0 3"]);
  expect(JSON.stringify(run.chain)).toContain("#to");
  expect(shelf.catalog.facts[0]).toMatchObject({ packages: ["sdk"], types: [{ steps: "copy" }] });
});

test("a package that imports Node's modules loads, and fails only where it calls one", async () => {
  const language = createTypeScript(createNodeToolchain(await load({ name: "disk", folder: "disk" })));
  const files = program(`import { a, sign, Upload } from "disk";
    try { new Upload(); } catch (error) { console.log(a, error.message); }
    sign("text");`);
  const { lines, ending } = await runProgram(language, files, true);
  expect(lines[0].text).toBe('1 This cannot run in a browser: disk/sign.ts:3 imports "stream", which only Node has.');
  expect(ending.text).toContain('disk/sign.ts:2 imports "node:crypto"');
});

test("a recording is made again when a package that it imports has changed", async () => {
  const stock = siteShelf();
  const versions = [];
  for (const value of [1, 1, 2]) {
    write({ "rate.ts": `export const rate: number = ${value};` });
    setSiteShelf(await load({ name: "rate", folder: "rate.ts" }));
    versions.push(await teamVersionFor(program(`import "rate";`)));
  }
  expect(await teamVersionFor(program("1;"))).toBe("");
  setSiteShelf(stock);
  expect(versions.map((version) => version === versions[0])).toEqual([true, true, false]);
});

test.each([
  [{ name: "@acme/mail", factsFile: "type.json" }, 'no class or interface "Mial". The nearest name is "Mail".'],
  [{ name: "@acme/mail", factsFile: "method.json" }, /fit it. M\* has no method "too". The nearest name is "to".$/],
  [{ name: "page", folder: "page" }, "document is not defined"],
  [{ name: "@acme/gone" }, "Run npm install @acme/gone in"],
  [{ name: "shared", folder: "shared" }, "has no index.ts"],
  [{ name: "@acme/mail", factsFile: "bad.json" }, "bad.json, at types[0].steps"],
])("%j is refused with its reason", async (own, reason) => {
  await expect(load(own)).rejects.toThrow(reason);
});
