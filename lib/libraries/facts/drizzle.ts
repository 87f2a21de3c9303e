import type { Query, SQL } from "drizzle-orm";
import type { Describe, Library } from "../types";
import { queryFields } from "../wording";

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
      adds: ["*Join"],
    },
    { names: ["*SelectQueryBuilderBase"], steps: "mutate", adds: ["*Join"] },
    { names: ["*RelationalQuery", "PgRaw"], steps: "mutate", runBy: ["await", "execute"] },
  ],
} satisfies Library;

/** Callbacks that `toSQL()` never calls. */
const unused = [
  "session",
  "decoder",
  "mapFrom",
  "foreignKeyConfigs",
  "generated",
  "customTypeParams",
  "schema",
  "fullSchema",
];
const unusedByReads = [...unused, "defaultFn", "onUpdateFn"];
/** A second call of one of these replaces the first. */
const settings = ["where", "having"] as const;

interface Builder {
  toSQL(): Query;
  dialect: { sqlToQuery(sql: SQL): Query };
}

export const describe: Describe = (value, look) => {
  const kind = look.field(value, "constructor", Symbol.for("drizzle:entityKind"));
  if (typeof kind !== "string") return;
  const name = look.classes(value)[0]!.replace(/Base$/, "");
  const statement = /(Select|Insert|Update|Delete)(QueryBuilder)?$/.exec(kind)?.[1];
  // The rest fill caches as they are used, which is no change to the program.
  if (!statement)
    return /Database|Dialect|QueryBuilder|Table|(Select|Insert|Update)Builder/.test(kind)
      ? { name, fields: {} }
      : undefined;
  if (!look.isLibraryOnly(value, statement === "Select" || statement === "Delete" ? unusedByReads : unused))
    return { name };
  const builder = value as Builder;
  const { sql, params } = builder.toSQL();
  const fields = queryFields(sql, params, look);
  for (const setting of settings) {
    const clause = look.field<SQL>(value, "config", setting);
    const query = clause && builder.dialect.sqlToQuery(clause);
    let index = 0;
    fields[setting] = query?.sql.replace(/\$\d+|\?/g, () => look.preview(query.params[index++]));
  }
  return { name, fields, settings: [...settings] };
};
