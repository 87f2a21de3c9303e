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
    {
      names: [
        "WheneableMergeQueryBuilder",
        "Create*Builder",
        "Drop*Builder",
        "AlterTableExecutor",
        "AlterTableColumnAlteringBuilder",
      ],
      steps: "copy",
      notSteps: ["$call"],
      runBy: ["execute"],
    },
    { names: ["RawBuilder"], steps: "copy", runBy: ["execute"] },
    {
      names: ["*Builder", "*Wrapper", "QueryCreator", "SchemaModule"],
      steps: "copy",
      notSteps: ["$call"],
    },
  ],
} satisfies Library;

export const describe: Describe<typeof Kysely> = (value, look, { DefaultQueryCompiler }) => {
  const props = look.field(value, "#props");
  if (!props || !look.isLibraryOnly(Object.getPrototypeOf(value))) return;
  const name = look.classes(value)[0]!.replace(/Impl$/, "");
  const plugins = look.field<Kysely.KyselyPlugin[]>(props, "executor", "#plugins") ?? [];
  const nodes = look.fields(props).filter(([key]) => /node$/i.test(key));
  let node = nodes[0]?.[1] as Kysely.RootOperationNode | undefined;
  if (!node) return { name, fields: { plugins: plugins.map((plugin) => look.classes(plugin)[0]).join(", ") } };
  // Part of a query has no dialect of its own.
  const compiler = look.field<Kysely.QueryCompiler>(props, "executor", "#compiler") ?? new DefaultQueryCompiler();
  if (!look.isLibraryOnly([compiler, plugins], ["nodeStack", "#parameters"])) return { name };
  const queryId = look.field<Kysely.QueryId>(props, "queryId") ?? { queryId: "" };
  for (const plugin of plugins) node = plugin.transformQuery({ node, queryId });
  const { sql, parameters } = compiler.compileQuery(node, queryId);
  return { name, fields: queryFields(sql, parameters, look) };
};
