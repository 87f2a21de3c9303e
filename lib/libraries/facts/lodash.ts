import type { Describe, Library } from "../types";
import { count } from "../wording";

const runBy = ["value", "commit", "valueOf", "toJSON"];

export default {
  title: "Lodash",
  packages: ["lodash", "lodash-es"],
  entries: ["lodash", "lodash-es", "lodash-es/*"],
  extras: ["lodash/fp", "lodash/*"],
  commonJs: true,
  types: [
    { label: "Chains", names: ["LoDashExplicitWrapper"], steps: "copy", runBy },
    {
      names: ["LoDashImplicitWrapper"],
      steps: "copy",
      // Their declarations say that they return a wrapper, but they run at once and unwrap.
      notSteps: [
        "each",
        "eachRight",
        "forEach",
        "forEachRight",
        "forIn",
        "forInRight",
        "forOwn",
        "forOwnRight",
        "times",
      ],
      runBy,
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
  return {
    name: "LodashWrapper",
    fields: { source: look.preview(source), waiting: `${count(steps, "step")}, until value()` },
  };
};
