import { expect, test } from "vitest";
import { program } from "../fixtures/programs";
import { runProgram } from "../run-program";
import { nodeTypeScript } from "./languages";

async function outcomeOf(code: string) {
  const { lines, ending } = await runProgram(nodeTypeScript(), program(code), true);
  return [...lines.map(({ text }) => text), ending?.how];
}

test.each([
  ["the language's built-ins", "Array.prototype", "[]"],
  ["the web's classes", "URL.prototype", 'new URL("https://example.com/")'],
])("a change to %s does not reach the next program", async (_, prototype, instance) => {
  const read = `console.log(${instance}.mark);`;
  expect(await outcomeOf(`${prototype}.mark = 1; ${read}`)).toEqual(["1", "finished"]);
  expect(await outcomeOf(read)).toEqual(["undefined", "finished"]);
});

test.each([
  ["a timer", "setInterval(() => { throw new Error('late'); }, 1);"],
  ["endless microtasks", "(async () => { for (;;) await null; })();"],
])("a program that throws does not leave %s to the next", async (_, leftover) => {
  expect(await outcomeOf(`${leftover} throw new Error("first");`)).toEqual(["threw"]);
  expect(await outcomeOf("setTimeout(() => console.log('next'), 20);")).toEqual(["next", "finished"]);
});

test.each([
  "structuredClone([]) instanceof Array",
  "(await new Response('{}').json()) instanceof Object",
  "typeof globalThis['at' + 'ob'] === 'function'",
  "await Promise.resolve().then(() => new URL('')).catch((error) => error instanceof TypeError)",
])("%s", async (claim) => expect(await outcomeOf(`console.log(${claim});`)).toEqual(["true", "finished"]));

test("a stack that overflows gives a RangeError, wherever it does", async () => {
  const code = `
    const kinds = new Set();
    function descend(...padding) { clearTimeout(setTimeout(() => {})); descend(...padding); }
    for (let size = 0; size < 20; size++) try { descend(...Array(size * 50)); } catch (error) { kinds.add(error instanceof RangeError); }
    console.log(kinds); throw 0;`;
  expect(await outcomeOf(code)).toEqual(["Set(1) { true }", "threw"]);
});
