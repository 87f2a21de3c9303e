import type { Describe, Library } from "../types";
import { count } from "../wording";

export default {
  title: "Lodash",
  packages: ["lodash", "lodash-es"],
  entries: ["lodash", "lodash-es", "lodash-es/*"],
  extras: ["lodash/fp", "lodash/*"],
  commonJs: true,
  types: [
    {
      label: "Chains",
      names: ["LoDashExplicitWrapper", "LoDashImplicitWrapper"],
      steps: "copy",
      runBy: ["value", "valueOf", "toJSON", "commit"],
    },
  ],
} satisfies Library;

export const describe: Describe = (value, look) => {
  if (look.field(value, "__chain__") === undefined) return;
  let source: unknown = value;
  let steps = 0;
  for (; look.field(source, "__actions__"); source = look.field(source, "__wrapped__")) {
    steps += look.field<number>(source, "__actions__", "length")!;
  }
  return { name: "LodashWrapper", text: `${look.preview(source)} · ${count(steps, "step")} waiting for value()` };
};
