import { expect, onTestFinished, test } from "vitest";
import { setSiteShelf, siteShelf } from "../../engine/node/packages";
import { shelfWith } from "../../engine/node/team-packages";
import { check, lesson, withProse, writeFolder, writeSite } from "./fixtures/small-site";
import { setUpFor } from "./set-up";

test("the course's set-up file and then the lesson's run before a team's examples, and before no stock one", async () => {
  const folder = "lessons/10-part/20-ours";
  const own = writeFolder({
    "examples.setup.ts": 'globalThis.fetch = async () => Response.json({ from: "course" });',
    [`${folder}/examples.setup.ts`]: `const others = fetch;
      globalThis.fetch = async (url) => (url === "/ours" ? Response.json({ from: " lesson ".trim() }) : others(url));`,
    [`${folder}/lesson.mdx`]: withProse('<Example file="ask.ts" />'),
    [`${folder}/ask.ts`]: 'for (const url of ["/ours", "/other"]) console.log(await (await fetch(url)).json());',
  });
  const stockShelf = siteShelf();
  onTestFinished(() => setSiteShelf(stockShelf));
  const setUp = setUpFor({ root: own, folder: `${own}/${folder}` });
  setSiteShelf(await shelfWith(setUp, (_, reason) => expect.fail(reason)));

  const root = writeSite({ [`${lesson}/main.ts`]: '// @throws TypeError\nawait fetch("/ours");\n' });
  const { faults, pages, identity } = await check(root, ["first", "ours"], { own });
  const [stock, ours] = pages.map(({ page }) => page);
  const { files, run } = ours!.examples["ask.ts"]!;
  expect(faults).toEqual([]);
  expect(run.lines.map(({ text }) => text)).toEqual(["{ from: 'lesson' }", "{ from: 'course' }"]);
  expect(JSON.stringify([files, run])).not.toContain("trim");
  expect([stock!.setUpFiles, ours!.setUpFiles?.length, identity!.packages]).toEqual([undefined, 2, []]);
});
