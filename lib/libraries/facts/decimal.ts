import type { Decimal } from "decimal.js";
import type { Describe, Library } from "../types";

export default {
  title: "decimal.js",
  packages: ["decimal.js"],
  entries: ["decimal.js"],
  commonJs: true,
  types: [{ label: "Numbers", names: ["Decimal"], steps: "copy" }],
} satisfies Library;

export const describe: Describe<typeof Decimal> = (value, look, library) => {
  if (!look.is(value, library)) return;
  return { name: "Decimal", fields: look.isLibraryOnly(value) ? { value: value.toString() } : undefined };
};
