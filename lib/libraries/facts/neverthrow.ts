import type * as Neverthrow from "neverthrow";
import type { Describe, Library } from "../types";

export default {
  title: "neverthrow",
  packages: ["neverthrow"],
  entries: ["neverthrow"],
  types: [
    {
      label: "Results, async ones too",
      names: ["Ok", "Err", "ResultAsync"],
      steps: "copy",
      notSteps: ["andTee", "orTee", "andThrough", "asyncAndThrough"],
      callsBack: true,
    },
  ],
} satisfies Library;

export const describe: Describe<typeof Neverthrow> = (value, look, { Ok, Err }) => {
  if (look.is(value, Ok)) return { name: "Ok", fields: { value: look.preview(look.field(value, "value")) } };
  if (look.is(value, Err)) return { name: "Err", fields: { error: look.preview(look.field(value, "error")) } };
};
