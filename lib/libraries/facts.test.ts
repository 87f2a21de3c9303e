import { setImmediate as nextTurn } from "node:timers/promises";
import { Hono } from "hono";
import { describe, expect, test, vi } from "vitest";
import { program } from "../engine/fixtures/programs";
import { nodeTypeScript } from "../engine/node/languages";
import { siteShelf } from "../engine/node/packages";
import { runProgram } from "../engine/run-program";
import { kyselyDb, type Sample, samples } from "./fixtures/samples";
import { isAmong } from "./names";
import { readFactsFiles } from "./node/read-facts";
import type { TypeFacts } from "./types";

const served = readFactsFiles().filter(({ facts }) => facts.entries);
const factsOf = (slug: string) => served.find((file) => file.slug === slug)!.facts;
const asPattern = (name: string) => name.replaceAll("*", "\\w*");
const nothing = () => {};

function call(sample: Sample, value, method: string, n = 1, effect = nothing) {
  return method === "await" ? value : value[method](...(sample.args?.(method, n, effect) ?? []));
}

/** What a step does to a fresh value, as seen from outside. */
async function observe(sample: Sample, step) {
  const value = sample.make(nothing);
  const before = await sample.state(value);
  const result = step(value);
  const isChanged = JSON.stringify(await sample.state(value)) !== JSON.stringify(before);
  return result === value ? isChanged && "mutate" : !isChanged && "copy";
}

function methodsAmong(value: object, list: string[] = []): string[] {
  const names = [];
  for (let holder = value; holder && holder !== Object.prototype; holder = Object.getPrototypeOf(holder))
    names.push(...Object.getOwnPropertyNames(holder));
  return names.filter((name) => isAmong(name, list) && typeof value[name] === "function");
}

/** Methods that a pattern matches, and that are not public steps. */
const internals = ["constructor", "createJoin", "fetch", "then", "processResponse"];

async function prove(sample: Sample, facts: TypeFacts) {
  const { make, state, step } = sample;
  if (step) {
    expect(await observe(sample, (value) => step(value, nothing))).toBe(facts.steps);
    expect(await state(step(make(nothing), nothing))).not.toEqual(await state(make(nothing)));
  }
  for (const method of facts.except ?? []) {
    const seen = await observe(sample, (value) => call(sample, value, method));
    expect(seen, method).toBe(facts.steps === "copy" ? "mutate" : "copy");
  }
  for (const method of facts.runBy ?? [undefined]) {
    const effect = vi.fn();
    const value = step ? step(make(effect), effect) : make(effect);
    await nextTurn();
    expect(effect.mock.calls.length > 0, "it calls back by itself").toBe(Boolean(facts.callsBack));
    if (!method) continue;
    const result = call(sample, value, method, 1, effect);
    await (method === "stream" ? result.next() : result);
    expect(effect, method).toHaveBeenCalled();
  }
  if (facts.clone) {
    const value = make(nothing);
    expect(state(step!(value[facts.clone](), nothing))).not.toEqual(state(value));
  }
  for (const method of facts.drafts ?? []) {
    const stepsInPlace = vi.fn((draft) => expect(step!(draft, nothing)).toBe(draft));
    const result = make(nothing)[method](stepsInPlace);
    if (stepsInPlace.mock.calls.length === 0) stepsInPlace(result);
  }
  const keepsFirst = (method: string) => {
    const twice = call(sample, call(sample, make(nothing), method, 1), method, 2);
    return JSON.stringify(state(twice)) !== JSON.stringify(state(call(sample, make(nothing), method, 2)));
  };
  for (const method of methodsAmong(make(nothing), facts.adds))
    if (!internals.includes(method)) expect(keepsFirst(method), method).toBe(true);
  for (const method of methodsAmong(
    make(nothing),
    facts.replaces?.map(({ step }) => step),
  ))
    expect(keepsFirst(method), method).toBe(false);
}

/** The lint plugin also meets releases older than the site's. */
const removedSince: Record<string, string> = { hono: " mount(" };

describe.each(served)("$slug", ({ slug, facts: library }) => {
  test("the types and methods that it names are declared", () => {
    const { files } = siteShelf().types(library.packages[0]!).types;
    const declarations = [...Object.values(files), removedSince[slug]].join("\n");
    for (const { names, except, notSteps, drafts, adds, growsType } of library.types) {
      for (const name of names)
        expect(new RegExp(`(class|interface) ${asPattern(name)}\\b`).test(declarations), name).toBe(true);
      for (const method of [except, notSteps, drafts, adds, growsType].flatMap((each) => each ?? []))
        expect(
          new RegExp(`\\s${asPattern(method.replace("!", "").replace("$", "\\$"))}[<(:]`).test(declarations),
          method,
        ).toBe(true);
    }
  });

  for (const facts of library.types)
    test.each(facts.names)("%s does as its facts say", async (name) => {
      const named = (facts.runBy && samples[slug]![`lazy ${name}`]) ?? samples[slug]![name]!;
      for (const sample of [named].flat()) await prove(sample, facts);
    });
});

test.each(["commit", "rollback", "savepoint"])("Kysely's %s() waits for execute()", async (method) => {
  const effect = vi.fn();
  const transaction = await kyselyDb(effect).startTransaction().execute();
  effect.mockClear();
  const command = await transaction[method]("a");
  expect(effect).not.toHaveBeenCalled();
  await command.execute();
  expect(effect).toHaveBeenCalled();
});

test("Lodash's implicit chains run at once where the facts say so", () => {
  for (const method of factsOf("lodash").types[1]!.notSteps!) {
    const result = samples.lodash.LoDashImplicitWrapper.make(nothing)[method](nothing);
    expect(result, method).toBeInstanceOf(Array);
  }
});

test("each of Hono's routing steps returns a richer type than its receiver keeps", async () => {
  const argumentsOf: Record<string, string> = {
    on: `"GET", "/a", handler`,
    route: `"/", new Hono().get("/a", handler)`,
  };
  const others = ["constructor", "fetch", "request", "fire", "getPath", "errorHandler"];
  const steps = methodsAmong(new Hono(), factsOf("hono").types[0]!.growsType).filter((name) => !others.includes(name));
  expect(steps).toEqual(expect.arrayContaining(["get", "query", "route"]));
  const lines = steps.map((step) => `export const _${step} = app.${step}(${argumentsOf[step] ?? `"/a", handler`});`);
  const { declarations, problems } = await nodeTypeScript().analyze(
    program(`import { Hono, type Context } from "hono";
      const app = new Hono(), handler = (c: Context) => c.text("");\n${lines.join("\n")}`),
  );
  expect(problems.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(declarations.filter(({ text }) => text.includes('"/a"')).map(({ name }) => name.slice(1))).toEqual(steps);
});

test("the plugin that voids Day.js's facts does", async () => {
  const source = `import dayjs from "dayjs"; import plugin from "${factsOf("dayjs").voidedBy}";
    dayjs.extend(plugin); const date = dayjs(0); date.add(1, "ms"); console.log(+date);`;
  expect((await runProgram(nodeTypeScript(), program(source), false)).lines[0]!.text).toBe("1");
});
