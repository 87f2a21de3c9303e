import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import type { Page } from "@playwright/test";
import { embedSnippet } from "../lib/reader/share/embed";
import { encodeShareUrl } from "../lib/reader/share/encode";
import { ExampleDriver, exampleOn } from "./support/example";
import { holdBack } from "./support/first-visit";
import { expect, test } from "./support/test";

const id = "lessons/clone-on-write/branches.ts";

test.use({ serviceWorkers: "allow" });

/** Shows the HTML on a page of another origin, and gives the example in each of its frames. */
async function openWiki(page: Page, html: string) {
  const wiki = createServer((_, response) => response.writeHead(200, { "content-type": "text/html" }).end(html));
  await new Promise<void>((resolve) => wiki.listen(0, "127.0.0.1", resolve));
  await page.goto(`http://localhost:${(wiki.address() as AddressInfo).port}/`).finally(() => wiki.close());
  const frames = await page.locator("iframe").all();
  return frames.map((frame) => ({ frame, example: new ExampleDriver(frame.contentFrame().locator("[data-example]")) }));
}

test("five frames on another origin paint with storage blocked, fit their examples, and load on use", async ({
  page,
  context,
  siteUrl,
}) => {
  await holdBack(context, "editor", "bundler");
  await context.addInitScript(() => {
    if (location.pathname.startsWith("/embed/"))
      Object.defineProperty(window, "localStorage", { get: () => void JSON.parse("blocked") });
  });
  const fetched: string[] = [];
  context.on("request", (request) => fetched.push(request.url()));
  const link = encodeShareUrl([{ name: "main.ts", text: "console.log([1, 2].at(1));" }]);
  const places = [id, "lessons/clone-on-write/branches.py", "pages/home/branches.ts", "starters/zod"];
  const site = siteUrl.replace(/\/$/, "");
  const snippets = [...places.map((each) => `${each}/`), link].map((place) => embedSnippet(site, place, ""));
  const embeds = await openWiki(page, snippets.join(""));

  for (const [index, { frame, example }] of embeds.entries()) {
    await frame.scrollIntoViewIfNeeded();
    await example.whenLive();
    if (index < places.length) await expect(example.lines.first()).toBeVisible();
    const overflow = () =>
      example.root.evaluate(
        () => Math.ceil(document.querySelector("main")!.getBoundingClientRect().height) - innerHeight,
      );
    await expect.poll(overflow).toBe(0);
  }
  expect(fetched.filter((url) => /engine\/(?!tokenizer)|sw\.js/.test(url))).toEqual([]);

  const { example } = embeds[4]!;
  await example.run();
  await expect(example.lines).toHaveText(["2"]);
  await example.setPlainCode("console.log(3);");
  await expect(example.lines).toHaveText(["3"]);
  await expect(example.root.getByRole("alert")).toHaveCount(0);
  const hyperlinks = embeds[0]!.frame.contentFrame().locator("a[href]");
  expect(new Set(await hyperlinks.evaluateAll((all) => all.map((each) => each.getAttribute("target"))))).toEqual(
    new Set(["_blank"]),
  );
  expect(context.serviceWorkers()).toEqual([]);
});

test("Share offers the frame's HTML, and the frame leaves the lesson's saved edits alone", async ({
  page,
  siteUrl,
}) => {
  await holdBack(page.context(), "editor", "checker", "bundler");
  await page.goto("lessons/clone-on-write/");
  const example = exampleOn(page, id);
  await example.copied("Share");
  expect(await example.copied("Embed")).toContain(`<iframe src="${siteUrl}embed/${id}/"`);
  await example.uncover();
  await example.setPlainCode("// mine");
  const stored = await page.evaluate(() => JSON.stringify(localStorage));
  expect(stored).toContain("// mine");

  await page.goto(`embed/${id}/`);
  await example.whenLive();
  await example.expectState("recorded");
  await example.setPlainCode("// in the frame");
  await example.button("Reset").click();
  expect(await page.evaluate(() => JSON.stringify(localStorage))).toBe(stored);

  await page.goto("embed/");
  await expect(page.locator(".notice")).toContainText("no program in this address");
});
