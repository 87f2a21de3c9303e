import type { Describe, Library } from "../types";
import { withParameters } from "../wording";

const dialects = ["pg", "mysql", "sqlite"];

export default {
  title: "Drizzle",
  packages: ["drizzle-orm"],
  entries: [
    "drizzle-orm",
    ...["sql", "sql/expressions", "relations", "alias", "table", "column", "utils", "errors", "logger", "casing"]
      .concat(dialects.flatMap((dialect) => [`${dialect}-core`, `${dialect}-proxy`]))
      .map((subpath) => `drizzle-orm/${subpath}`),
  ],
  types: [
    {
      label: "Queries",
      names: ["*SelectBase", "*InsertBase", "*UpdateBase", "*DeleteBase"],
      steps: "mutate",
      runBy: ["await", "execute"],
    },
    { label: "Queries with no database", names: ["*SelectQueryBuilderBase"], steps: "mutate" },
    { label: "Relational queries", names: ["*RelationalQuery"], steps: "mutate", runBy: ["await", "execute"] },
  ],
} satisfies Library;

/** What `toSQL()` never calls. */
const unused = ["session", "decoder", "mapFrom", "foreignKeyConfigs", "generated", "dataType", "customTypeParams"];
const unusedByReads = [...unused, "defaultFn", "onUpdateFn"];

export const describe: Describe = (value, look) => {
  const kind = look.field(value, "constructor", Symbol.for("drizzle:entityKind"));
  const statement = typeof kind === "string" && /(Select|Insert|Update|Delete)(QueryBuilder)?$/.exec(kind)?.[1];
  if (!statement) return;
  const name = look.classes(value)[0]!.replace(/Base$/, "");
  const skipped = statement === "Select" || statement === "Delete" ? unusedByReads : unused;
  if (!look.isLibraryOnly(value, skipped)) return { name };
  const { sql, params } = (value as { toSQL(): { sql: string; params: unknown[] } }).toSQL();
  return { name, text: withParameters(sql, params, look) };
};
