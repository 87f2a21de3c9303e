import { expect, test } from "vitest";
import { program } from "../engine/fixtures/programs";
import { nodeTypeScript } from "../engine/node/languages";
import { assetsFor } from "../engine/node/packages";
import { runProgram } from "../engine/run-program";
import { optionsNote } from "../report/analysis";
import { endingText } from "../report/ending-text";

type Source = string | Record<string, string>;

async function tryOut(source: Source) {
  const files = program(source);
  const { problems, options } = await nodeTypeScript().analyze(files);
  const { lines, ending } = await runProgram(nodeTypeScript(), files, true);
  return {
    errors: problems.filter(({ severity }) => severity === "error").map(({ code, line }) => `${code}:${line}`),
    messages: problems.map(({ message }) => message),
    note: optionsNote(options),
    output: [...lines.map(({ text }) => text), endingText(ending!) ?? []].flat().join("\n"),
    ending,
  };
}

const noteOf = async (source: Source) => optionsNote((await nodeTypeScript().analyze(program(source))).options);

test("packages are imported as their docs write it, and a package's entries share its classes", async () => {
  const { errors, output } = await tryOut({
    "main.mts": `import dayjs from "dayjs";
      import * as utc from "dayjs/plugin/utc.js";
      import "dayjs/locale/de";
      import * as moment from "moment";
      import "moment/locale/fr";
      import Decimal, { Decimal as Named } from "decimal.js";
      import { of, Observable } from "rxjs";
      import { map } from "rxjs/operators";
      import chunk from "lodash/chunk";
      import { z } from "zod";
      import * as mini from "zod/mini";
      import { z as old } from "zod/v3";
      dayjs.extend(utc);
      console.log(dayjs.utc(0).locale("de").format("MMMM"), moment(0).utc().format("MMMM"), Decimal === Named);
      console.log(of(1).pipe(map(String)) instanceof Observable, chunk([1, 2], 1));
      console.log(mini.string() instanceof z.core.$ZodType, old.string().min(2).safeParse("a").success);`,
  });
  expect(errors).toEqual([]);
  expect(output).toBe("Januar janvier true\ntrue [ [ 1 ], [ 2 ] ]\ntrue false");
});

test("a program fetches only what it imports", () => {
  expect(assetsFor(program("let name, document;"))).toEqual([]);
  expect(assetsFor(program(`import "dayjs/plugin/utc"; document.title;`))).toEqual([
    "packages",
    "dayjsCode",
    "dayjsTypes",
    "domTypes",
  ]);
});

test("legacy decorators run as they do under tsc, and the note says so", async () => {
  const { errors, output, note } = await tryOut(`
    const upper = (): PropertyDecorator => (target, key) => {
      let held = "";
      Object.defineProperty(target, key, { get: () => held, set: (text) => (held = text.toUpperCase()) });
    };
    function chained(_: object, key: string, descriptor: PropertyDescriptor) {
      const { value } = descriptor;
      descriptor.value = function (...args: unknown[]) { value.apply(this, args); return this; };
    }
    class Mail { #sent = 0; @upper() to = ""; @chained address(to: string): any { this.to = to; this.#sent++; } }
    console.log(new Mail().address("a").address("b").to);`);
  expect([errors, output]).toEqual([[], "B"]);
  expect(note).toContain("experimentalDecorators is on");
});

test.each([
  ["function log(target: any, propertyKey: any) {}", "@log x = 1", true],
  ["const log = (n: number) => function (t: object, k: string | symbol) {};", "@log(1) x = 1", true],
  ["const log = (...args: any[]) => {};", "f(@log x: 1) {}", true],
  ['import { Column as log } from "typeorm";', "@log() x = 1", true],
  ["function log(value: unknown, context: ClassFieldDecoratorContext) {}", "@log x = 1", false],
  ["const log = (label: string, level: string) => (value: any, ctx: any) => {};", '@log("a", "b") x = 1', false],
  ["// @experimentalDecorators: false\nfunction log(t: object, key: string) {}", "@log x = 1", false],
])("%s is legacy or not", async (decorator, member, isLegacy) => {
  expect((await noteOf(`${decorator}\nclass A { ${member} }`)).includes("experimentalDecorators is on")).toBe(isLegacy);
});

test("a comment sets a compiler option for its own program, and a bad value is a problem", async () => {
  const loose = "function f(a) { return a; }\nconst b: string = null;";
  expect(await tryOut(`// @strict: false\n// @version: 2\n// @noCheck\n${loose}`)).toMatchObject({
    errors: [],
    note: "strict is off",
  });
  expect((await tryOut(`// @target: es1\n${loose}`)).errors).toEqual(["TS6046:1", "TS7006:2", "TS2322:3"]);
});

test("Node's events, assert and util are there, and its other globals are not", async () => {
  const { errors, output } = await tryOut(`import assert from "node:assert/strict";
    import EventEmitter, { once } from "events";
    import { EventEmitter as Same } from "node:events";
    import util, { promisify } from "node:util";
    const job = new EventEmitter();
    setTimeout(() => job.emit("done", 1));
    assert.deepEqual(await once(job, "done"), [1]);
    assert.throws(() => assert.equal(1, "1"), { code: "ERR_ASSERTION" });
    console.log(Same === EventEmitter, util.inspect(new Map([[1, 2]])), util.isDeepStrictEqual([1], [1]));
    console.log(await promisify((done: (error: null, n: number) => void) => done(null, 2))());
    console.log(process.env, process.env.NODE_ENV, await new Response("body").text());
    console.log(["Buffer", "require", "__dirname"].map((name) => typeof Reflect.get(globalThis, name)).join());
    await fetch("http://127.0.0.1").catch((error) => console.log(error.message));`);
  expect(errors).toEqual([]);
  expect(output.split("\n")).toEqual([
    "true Map(1) { 1 => 2 } true",
    "2",
    "{} undefined body",
    "undefined,undefined,undefined",
    "Programs here cannot use the network, so fetch is not available.",
  ]);
});

test("DOM code has its types, and is told that there is no page", async () => {
  const { errors, output } = await tryOut(`const link: HTMLAnchorElement = document.createElement("a");\nlink.nope;`);
  expect(errors).toEqual(["TS2339:2"]);
  expect(output).toContain("There is no page here");
  expect((await tryOut("class Node {}\nnew Node();\ntop;")).errors).toEqual(["TS2304:3"]);
});

test("JavaScript runs, CommonJS too, and only what is sure to fail is a problem", async () => {
  const { errors, output, ending } = await tryOut({
    "main.cjs": `const { Tally } = require("./tally");
      const Decimal = require("decimal.js");
      const error = new Error(); error.status = new Date() - new Date();
      if (require.main === module) console.log(new Tally().add(1).add(2).n, new Decimal(1).plus(1).toString());
      module.exports = {};
      new Tally().reset().add(1);`,
    "tally.js": `function Tally() { this.n = 0; }
      Tally.prototype.add = function (k) { this.n += k; return this; };
      Tally.prototype.reset = function () { this.n = 0; };
      exports.Tally = Tally;`,
  });
  expect(errors).toEqual(["TS2339:6"]);
  expect(output).toMatch(/^3 2\nUncaught TypeError/);
  expect(ending).toMatchObject({ frames: [{ file: "main.cjs", line: 6 }] });
  expect(
    await tryOut({ "a.js": "// @ts-check\nconst f = (n) => n;\nmodule.exports = f;\nconsole.log(f(1), 'a'.b);" }),
  ).toMatchObject({
    errors: ["TS2339:4"],
    output: "1 undefined",
  });
});

test("a lacking import is one problem, and the program runs until it needs it", async () => {
  const { errors, messages, output, ending } = await tryOut(`import express, { Router } from "express";
    import "hono/bun";
    console.log([2, 1].toSorted().join());
    express().get("/", (request, { json }) => json(Router<string>(request)), { done(error) {} });
    function other(untyped) {}
    class Base extends Router { @express() id: number; override on() { return this.inherited; } }
    class Own extends Base {}
    new Own(1).inherited, Own.create(), new Date().wrong;`);
  expect(errors).toEqual(["TS2307:1", "TS2882:2", "TS7006:5", "TS2339:8"]);
  expect(messages[1]).toContain("Of hono, this site has hono, hono/tiny");
  expect(output).toMatch(/^1,2\nUncaught Error: Cannot import "express"/);
  expect(ending).toMatchObject({ frames: [{ line: 4 }] });
});
