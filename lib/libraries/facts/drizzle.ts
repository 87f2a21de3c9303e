import type { Query, SQL } from "drizzle-orm";
import type { Describe, Library } from "../types";
import { queryFields } from "../wording";

const dialects = ["pg", "mysql", "sqlite"];
/** A second call of one of these replaces the first. */
const settings = ["where", "having"];
const replaces = [
  ...settings.map((step) => ({ step, instead: `one ${step}(and(…))` })),
  ...["orderBy", "groupBy"].map((step) => ({ step, instead: `one ${step}() with every column`, overridable: true })),
];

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
      syncRun: "run",
      adds: ["*Join"],
      replaces,
    },
    { names: ["*SelectQueryBuilderBase"], steps: "mutate", adds: ["*Join"], replaces },
    // The rest: relational and raw queries, and the refresh of a view.
    { names: ["QueryPromise"], steps: "mutate", runBy: ["await", "execute"], syncRun: "sync" },
  ],
} satisfies Library;

/** Where a query keeps callbacks that `toSQL()` never calls. */
const unused = [
  ..."session decoder mapFrom foreignKeyConfigs generated customTypeParams schema fullSchema".split(" "),
  ...["ExtraConfigBuilder", "PgInlineForeignKeys", "MySqlInlineForeignKeys", "SQLiteInlineForeignKeys"].map((key) =>
    Symbol.for(`drizzle:${key}`),
  ),
];
const unusedByReads = [...unused, "defaultFn", "onUpdateFn"];

interface Builder {
  toSQL(): Query;
  dialect: { sqlToQuery(sql: SQL): Query };
}

export const describe: Describe = (value, look) => {
  const kind = look.field(value, "constructor", Symbol.for("drizzle:entityKind"));
  if (typeof kind !== "string") return;
  const name = look.classes(value)[0]!.replace(/Base$/, "");
  const statement = /(Select|Insert|Update|Delete|RelationalQuery)(QueryBuilder)?$/.exec(kind)?.[1];
  // These only fill caches as they are used, which is no change to the program.
  const isFactory = /Database|Dialect|Table|(Query|Select|Insert|Update)Builder/.test(kind);
  if (!statement || kind.endsWith("RelationalQueryBuilder")) return isFactory ? { name, fields: {} } : undefined;
  if (!look.isLibraryOnly(value, /Insert|Update/.test(statement) ? unused : unusedByReads)) return { name };
  const builder = value as Builder;
  const fields = queryFields(() => {
    const { sql, params } = builder.toSQL();
    return [sql, params];
  }, look);
  for (const setting of statement === "RelationalQuery" ? [] : settings) {
    const clause = look.field<SQL>(value, "config", setting);
    const query = clause && builder.dialect.sqlToQuery(clause);
    let index = 0;
    fields[setting] = query?.sql.replace(/\$\d+|\?/g, () => look.preview(query.params[index++]));
  }
  return { name, fields, settings };
};
