import { expect, test } from "vitest";
import { program } from "../../engine/fixtures/programs";
import { nodeTypeScript } from "../../engine/node/languages";
import { siteShelf } from "../../engine/node/packages";
import { applyEdits } from "../../program/edits";
import { typedChain } from "../../report/report";
import { findUnknownNames, withoutUnknownRows } from "../../report/unknown-names";
import { listExports } from "../node/package-exports";
import { libraryImports } from "./imports";
import { createWorkspace } from "./workspace";

const typescript = nodeTypeScript();

test.each([
  [{ "main.ts": "[1].fitler(Boolean);" }, "[1].filter(Boolean);"],
  [{ "main.ts": "new Query();", "q.ts": "export class Query {}" }, 'import { Query } from "./q.js";\n\nnew Query();'],
  [{ "main.ts": "function f() { await 1; }" }, "async function f() { await 1; }"],
  [{ "main.ts": "  // @ts-expect-error\nMath.abs(1);" }, "Math.abs(1);"],
])("the first fix mends %j", async (source, mended) => {
  const files = program(source);
  const { start } = (await typescript.analyze(files)).problems[0]!;
  const [fix] = await typescript.assist.fixes!(files, "main.ts", start);
  expect(applyEdits(files, fix!.edits)[0]!.text).toBe(mended);
});

test.each([
  ["const a = new Qu", 'import { Query } from "./q.js";\n\nconst a = new Qu'],
  ['import { b } from "./q";\nb(Qu', 'import { b, Query } from "./q";\nb(Qu'],
  ["[].Qu", undefined],
])("completing %j offers another file's export, with its import", async (text, imported) => {
  const files = program({ "main.ts": text, "q.ts": "export class Query {}\nexport const b = (a: unknown) => a;" });
  const offered = (await typescript.assist.completions(files, "main.ts", text.length)).find(
    ({ name }) => name === "Query",
  );
  const edits = offered?.imports?.edits.map((edit) => ({ ...edit, file: "main.ts" }));
  expect(edits && applyEdits(files, edits)[0]!.text).toBe(imported);
});

test("an unknown name is imported from the library that has it, in that library's style", () => {
  const exports = ["dayjs", "luxon", "yup"].flatMap((id) => listExports(siteShelf().types(id).types));
  const workspace = createWorkspace({ files: {}, pageNames: [] }, { packages: [], facts: [], exports });
  const imported = (text: string, name: string) => {
    const files = program(text);
    const offers = libraryImports(workspace.open(files), "main.ts", text.indexOf(name));
    return offers.map(({ edits }) => applyEdits(files, edits)[0]!.text.split("\n")[0]);
  };
  expect(imported("dayjs();", "dayjs")).toEqual(['import dayjs from "dayjs";']);
  expect(imported("yup.string();", "yup")).toEqual(['import * as yup from "yup";']);
  expect(imported("DateTime; Duration; db;", "Duration")).toEqual(['import { DateTime, Duration } from "luxon";']);
  expect(imported('import { Zone } from "luxon";\nInfo;', "Info")).toEqual(['import { Zone, Info } from "luxon";']);
  expect(imported("db;", "db")).toEqual([]);
});

test("a fragment's unknown names are named once, and bring no other errors or rows", async () => {
  const files = program(
    "db.users().map((user) => user.id).sort();\nconst a: Row = db.one({ id });\nconst b = [1].map(String);",
  );
  const analysis = await typescript.analyze(files);
  expect([...findUnknownNames(files, analysis.problems).keys()]).toEqual(["db", "Row", "id"]);
  expect(analysis.problems.map(({ code }) => code)).toEqual(["TS2304", "TS2304", "TS2304", "TS18004"]);
  const { chains } = withoutUnknownRows(typedChain(analysis));
  expect(chains.flatMap(({ rows }) => rows.map(({ type }) => type))).toEqual(["string[]"]);
});

test("a missing member is put down to a lost type only where a link lost one", async () => {
  const { problems } = await typescript.analyze(
    program(`class Query { where(): Query { return this; } }
    class Users extends Query { active(): this { return this; } }
    const base = new Users().where();
    base.where().active();
    base.where().nope();
    (["a"] as readonly string[]).sort();
    ["a"].join().map(String);`),
  );
  const causes = problems.filter(({ code }) => code === "TS2339").map(({ message }) => message.split("\n")[1]);
  expect(causes).toEqual(["where() lost the type Users, which has it.", undefined, undefined, undefined]);
});
