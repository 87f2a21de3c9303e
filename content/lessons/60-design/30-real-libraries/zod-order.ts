import { z } from "zod";

const text = z.string();

const checkedFirst = text
  .min(1)
  .trim();

const trimmedFirst = text
  .trim()
  .min(1);

console.log(checkedFirst.safeParse("   ").success);
console.log(trimmedFirst.safeParse("   ").success);

function nickname() {
  // @ts-expect-error TS2339 optional() returns a different class
  return text.optional().min(1);
}
