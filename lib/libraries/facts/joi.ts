import type { Library } from "../types";

export default {
  title: "Joi",
  packages: ["joi"],
  // The `$_` methods are for extensions, and some of them change the schema.
  types: [{ names: ["AnySchema"], steps: "copy", notSteps: ["$_*"] }],
} satisfies Library;
