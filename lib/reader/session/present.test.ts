import { expect, test } from "vitest";
import { program } from "../../engine/fixtures/programs";
import { nodeTypeScript } from "../../engine/node/languages";
import { carryTypes } from "./present";

const analyze = (text: string) => nodeTypeScript().analyze(program(text));

test.each([
  ['"b".trim().split(",");', ["string", "string[]"]],
  ['"a".trim().toUpperCase().split("");', ["string", undefined, "string[]"]],
  ['"a".trim().spl;', undefined],
  ['"a".trim().split("").len;', undefined],
  ['"a".split("");', undefined],
])("after an edit to %s the rows have %j", async (edited, expected) => {
  const carried = carryTypes(await analyze('"a".trim().split("");'), (await analyze(edited)).sites);
  expect(carried && Array.from(carried.linkTypes, (type) => type?.text)).toEqual(expected);
});
