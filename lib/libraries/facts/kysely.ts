import type * as Kysely from "kysely";
import type { Describe, Library } from "../types";
import { withParameters } from "../wording";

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
      label: "Merges and schema changes",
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
    {
      label: "The database, expressions and other builders",
      names: ["*Builder", "*Wrapper", "QueryCreator", "SchemaModule"],
      steps: "copy",
      notSteps: ["$call"],
    },
  ],
} satisfies Library;

export const describe: Describe<typeof Kysely> = (value, look, kysely) => {
  const [className] = look.classes(value);
  const props = look.field<{ queryId: Kysely.QueryId }>(value, "#props");
  if (!props || !className || !look.isLibraryOnly(value)) return;
  const name = className.replace(/Impl$/, "");
  let node = look.field<Kysely.RootOperationNode>(props, "queryNode") ?? look.field(props, "node");
  const compiler = look.field<Kysely.QueryCompiler>(props, "executor", "#compiler");
  const plugins = look.field<Kysely.KyselyPlugin[]>(props, "executor", "#plugins") ?? [];
  if (!node || !compiler || !look.isLibraryOnly([compiler, plugins], ["nodeStack"])) return { name };
  if (!look.is(compiler, kysely.DefaultQueryCompiler)) return { name };
  for (const plugin of plugins) node = plugin.transformQuery({ node: node!, queryId: props.queryId });
  const { sql, parameters } = compiler.compileQuery(node!, props.queryId);
  return { name, text: withParameters(sql, parameters, look) };
};
