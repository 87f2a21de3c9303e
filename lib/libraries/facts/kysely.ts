import type * as Kysely from "kysely";
import type { Describe, Library } from "../types";
import { queryFields } from "../wording";

export default {
  title: "Kysely",
  packages: ["kysely"],
  entries: ["kysely", ...["postgres", "mysql", "sqlite", "mssql"].map((dialect) => `kysely/helpers/${dialect}`)],
  revealPrivates: true,
  types: [
    {
      label: "Queries",
      names: ["SelectQueryBuilder", "InsertQueryBuilder", "UpdateQueryBuilder", "DeleteQueryBuilder"],
      steps: "copy",
      notSteps: ["$call"],
      runBy: ["execute", "executeTakeFirst", "executeTakeFirstOrThrow", "stream", "explain"],
    },
    // Those that have an execute(). The rest fall to the next entry.
    { names: ["*Builder", "*Executor", "Command"], steps: "copy", notSteps: ["$call"], runBy: ["execute"] },
    {
      names: ["*Builder", "*Wrapper", "QueryCreator", "SchemaModule"],
      steps: "copy",
      notSteps: ["$call"],
    },
  ],
} satisfies Library;

/** A compiler's or a plugin's last query, and its own methods, bound. */
const workings = ["nodeStack", "#parameters", "#visitors", "#transformers", "#snakeCase"];

export const describe: Describe<typeof Kysely> = (value, look, { DefaultQueryCompiler }) => {
  const held = ["#props", "#node", "#executor", "#alias"].map((key) => look.field(value, key));
  if (!held.some(Boolean) || !look.isLibraryOnly(Object.getPrototypeOf(value))) return;
  const [props, ownNode, ownExecutor, alias] = held;
  const name = look.classes(value)[0]!.replace(/Impl$/, "");
  if (alias) return { name, fields: { alias: look.preview(alias) } };
  const executor = ownExecutor ?? look.field(props, "executor");
  const plugins = look.field<Kysely.KyselyPlugin[]>(executor, "#plugins") ?? [];
  const node = (ownNode ?? look.fields(props).find(([key]) => /node$/i.test(key))?.[1]) as Kysely.RootOperationNode;
  if (!node) return { name, fields: { plugins: plugins.map((plugin) => look.classes(plugin)[0]).join(", ") } };
  // Part of a query has no dialect of its own.
  const compiler = look.field<object>(executor, "#compiler") ?? DefaultQueryCompiler.prototype;
  if (!look.isLibraryOnly([compiler, plugins], workings)) return { name };
  const queryId = look.field<Kysely.QueryId>(props, "queryId") ?? { queryId: "" };
  const fields = queryFields(() => {
    const transformed = plugins.reduce((soFar, plugin) => plugin.transformQuery({ node: soFar, queryId }), node);
    const { sql, parameters } = new (compiler.constructor as typeof DefaultQueryCompiler)().compileQuery(
      transformed,
      queryId,
    );
    return [sql, parameters];
  }, look);
  return { name, fields };
};
