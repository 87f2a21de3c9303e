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
      runsOnce: ["await", "exec", "then", "catch", "finally"],
      clone: "clone",
    },
    {
      label: "Aggregations",
      names: ["Aggregate"],
      steps: "mutate",
      adds: ["match", "group", "project", "count", "sort", "skip", "limit", "append"],
      runBy: ["await", "exec", "cursor"],
    },
    // It inherits a document's declarations, but acts at once on its parent: deleteOne() gives no query.
    { names: ["Subdocument"], steps: "mutate", notSteps: ["*"] },
  ],
} satisfies Library;
