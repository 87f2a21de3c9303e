import { expect, test } from "vitest";
import { shortType } from "./short-type";

const order = "{ id: number; readonly note?: string; total(): number; lines: { sku: string }[]; }";

test.each([
  ['Builder<"a  b">', 20, 'Builder<"a  b">'],
  [`${order}[]`, 40, "{ id, note?, total, lines }[]"],
  [`${order}[]`, 20, "{ id, note?, … }[]"],
  [`${order}[]`, 8, "{…}[]"],
  [`Promise<${order} | undefined>`, 40, "Promise<{ id, note?, … } | undefined>"],
  [`Select<"a>b{", (row: ${order}) => void, ${order}>`, 40, 'Select<"a>b{", (…) => void, {…}>'],
  [`Select<"users", ${order}, ${order}>`, 12, "Select<…>"],
  ['"aaaaaaaa" | "bbbbbbbb" | "cccccccc"', 14, '"aaaaaaaa" | …'],
])("%s in %i characters", (type, length, short) => expect(shortType(type, length)).toBe(short));
