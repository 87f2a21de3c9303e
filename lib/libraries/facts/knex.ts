import type { Library } from "../types";

export default {
  title: "Knex",
  packages: ["knex"],
  types: [
    {
      label: "Queries",
      names: ["QueryBuilder", "OnConflictQueryBuilder"],
      steps: "mutate",
      except: ["clone"],
      // A transaction's own methods are declared to give a builder, and give a promise.
      notSteps: ["commit", "rollback"],
      adds: [
        "where*",
        "andWhere*",
        "orWhere*",
        "having*",
        "*Join",
        "join",
        "select",
        "count*",
        "sum*",
        "avg*",
        "min",
        "max",
        "orderBy*",
        "groupBy*",
      ],
      subqueries: { into: ["*hereIn", "*hereNotIn", "*hereExists", "*hereNotExists"], unless: ["pluck"] },
      runBy: ["await", "stream", "pipe", "asCallback"],
      clone: "clone",
    },
    { label: "Schema changes", names: ["SchemaBuilder"], steps: "mutate", madeByReading: ["schema"], runBy: ["await"] },
    { label: "Raw SQL", names: ["Raw"], steps: "mutate", runBy: ["await", "stream", "pipe", "asCallback"] },
  ],
} satisfies Library;
