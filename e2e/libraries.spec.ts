import { openProgram } from "./support/example";
import { expect, visit, warmTest } from "./support/test";

warmTest("a package's code and types arrive when a program imports it, and no other's", async ({ page }) => {
  const fetched: string[] = [];
  const note = (request: { url(): string }) =>
    fetched.push(/engine\/([\w-]+(Code|Types))\./.exec(request.url())?.[1] ?? "");
  page.on("request", note);
  const example = await openProgram(
    page,
    `import dayjs from "dayjs";\nimport "dayjs/locale/de";\nimport assert from "node:assert";
const month = dayjs("2024-01-31").add(1, "day").locale("de").format("MMMM");\n//    ^?
assert.ok(month);\nconsole.log(month, process.env, typeof Reflect.get(globalThis, "Buffer"));`,
  );
  await example.run();
  await expect(example.lines).toHaveText(["Februar {} undefined"]);
  await expect(await example.panel("Types")).toContainText("const month: string");
  await expect(await example.panel("Chain")).toContainText("Dayjs #");
  page.off("request", note);
  const ids = ["assert", "dayjs", "dayjs_locale__"];
  expect(fetched.filter(Boolean).sort()).toEqual(ids.flatMap((id) => [`${id}Code`, `${id}Types`]));
});

warmTest("a legacy decorator runs, and DOM code is typed and told that there is no page", async ({ page }) => {
  const example = await openProgram(
    page,
    `const log = (_: object, key: string) => console.log(key);\nclass A { @log step() {} }
const node = document.createElement("a");\n//    ^?`,
  );
  await example.run("failed");
  await expect(example.lines.first()).toHaveText("step");
  await expect(example.output).toContainText("There is no page here");
  await expect(await example.panel("Types")).toContainText("const node: HTMLAnchorElement");
});

warmTest("the reference page says what each library does, and links to its starter", async ({ page }) => {
  await visit(page, "libraries/");
  const row = page.getByRole("row", { name: /^Drizzle/ });
  await expect(row).toContainText(/mutates.*Later, at await/);
  await expect(row.getByRole("link")).toHaveAttribute("href", "/playground/#starter/drizzle");
});
