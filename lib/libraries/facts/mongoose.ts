import type { Library } from "../types";

export default {
  title: "Mongoose",
  packages: ["mongoose"],
  types: [
    {
      label: "Queries",
      names: ["Query"],
      steps: "mutate",
      except: ["clone"],
      adds: ["where", "find", "and", "or", "nor"],
      runBy: ["await", "exec", "cursor"],
      clone: "clone",
    },
    {
      label: "Aggregations",
      names: ["Aggregate"],
      steps: "mutate",
      adds: ["match", "group", "project", "count", "sort", "skip", "limit", "append"],
      runBy: ["await", "exec", "cursor"],
    },
  ],
} satisfies Library;
