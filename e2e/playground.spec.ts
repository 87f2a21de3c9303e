import { readFileSync } from "node:fs";
import { strFromU8, unzipSync } from "fflate";
import lzString from "lz-string";
import { exampleOn, openProgram } from "./support/example";
import { holdBack } from "./support/first-visit";
import { expect, visit, warmTest } from "./support/test";

const linkTo = (source: string) => `playground/#code/${lzString.compressToEncodedURIComponent(source)}`;

warmTest("a link shows its types at once, and runs only when asked", async ({ page }) => {
  await visit(page, linkTo(`const n = [1].length;\r\n//    ^?\r\nconsole.log(n);`));
  const example = exampleOn(page);
  await expect(await example.panel("Types")).toContainText("const n: number");
  await example.expectState("idle");
  await expect(example.lines).toHaveCount(0);
  await example.focusEditor();
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect(example.lines).toHaveText(["1"]);
});

warmTest("a damaged or oversized link says so", async ({ page }) => {
  await visit(page, linkTo(`console.log("a program that was cut short");`).slice(0, -12));
  await expect(page.locator(".notice.is-error")).toContainText("This link is damaged");
  await visit(page, linkTo("x".repeat(500_001)));
  await expect(page.locator(".notice.is-error")).toContainText("500 KB");
  await exampleOn(page).run();
});

warmTest("files can be added, renamed and removed, shared and downloaded", async ({ page }) => {
  const example = await openProgram(page, `import { tea } from "./menu";\nconsole.log(tea);`);
  const name = async (action: string, value: string) => {
    await example.button(action).click();
    await page.getByLabel("File name").fill(value);
    await page.keyboard.press("Enter");
  };
  await name("Add file", "<b>x</b>.ts");
  await expect(page.locator(".notice.is-error")).toContainText("A file name can hold letters");
  await name("Add file", "menu");
  await example.setCode(`export const tea = "oolong";`);
  await expect(example.lines).toHaveText(["oolong"]);

  await name("Rename", "drinks.ts");
  await example.run();
  await expect(example.lines).toHaveText(["oolong"]);

  const downloading = page.waitForEvent("download");
  await example.button("Download").click();
  const zipped = unzipSync(readFileSync(await (await downloading).path()));
  expect(strFromU8(zipped["main.ts"]!)).toContain(`"./drinks"`);

  await example.button("Remove").click();
  await expect(example.problems).toHaveAttribute("data-code", "TS2307");
  await example.button("Undo").click();

  const other = await page.context().browser()!.newPage({ serviceWorkers: "block" });
  await holdBack(other, "editor", "checker", "bundler");
  await other.goto(await example.copied("Share"));
  await expect(other.getByRole("tablist", { name: "Files" }).getByRole("tab")).toHaveText(["main.ts", "drinks.ts"]);
  await other.close();
});

warmTest("a twenty-first file is refused", async ({ page }) => {
  const example = await openProgram(page, Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`f${i}.ts`, ""])));
  await example.button("Add file").click();
  await page.getByLabel("File name").fill("more.ts");
  await page.keyboard.press("Enter");
  await expect(page.locator(".notice.is-error")).toContainText("the limit is 20 files");
});

warmTest("a chosen or dropped file opens without running, and the draft is kept", async ({ page }) => {
  await visit(page, "playground/");
  const example = exampleOn(page);
  await example.setCode(`console.log("draft");`);
  await example.expectState("finished");
  const buffer = Buffer.from(`\uFEFFconsole.log("thé");\r\n`, "utf16le");
  await page.locator("input[type=file]").setInputFiles({ name: "tea.ts", mimeType: "text/plain", buffer });
  await example.expectState("idle");
  expect(await example.copied()).toBe(`console.log("thé");\n`);
  await example.button("Switch to it").click();
  expect(await example.copied()).toBe(`console.log("draft");`);

  const drop = async (name: string) => {
    const dataTransfer = await page.evaluateHandle((fileName) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File(["// dropped"], fileName));
      return transfer;
    }, name);
    await example.root.locator(".view-lines").dispatchEvent("drop", { dataTransfer });
  };
  await drop("<i>photo</i>.png");
  await expect(page.locator(".notice.is-error")).toContainText("<i>photo</i>.png was not opened");
  await drop("dropped.ts");
  await expect(example.root.getByRole("tab", { name: "dropped.ts" })).toBeVisible();
});
