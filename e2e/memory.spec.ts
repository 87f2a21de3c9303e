import { findBrowser } from "../scripts/setup/browser.js";
import { openProgram } from "./support/example";
import { holdBack } from "./support/first-visit";
import { expect, test } from "./support/test";

// Desktop Chrome gives the sandbox's frame a process of its own; a headless shell does so only when told to. The heap is
// small so that it fills before the time limit on any machine.
test.use({
  launchOptions: {
    executablePath: findBrowser(),
    args: ["--disable-gpu", "--site-per-process", "--js-flags=--max-old-space-size=256"],
  },
});

test("the page outlives a program that exhausts memory", async ({ page, context }) => {
  await holdBack(page, "editor", "bundler");
  const example = await openProgram(page, "const kept = []; for (;;) kept.push(new Array(1e6).fill(0.5));");
  await example.whenLive();

  // Playwright gives up on a page when any of its frames crashes, so this goes on through a session of its own.
  const session = await context.newCDPSession(page);
  const inPage = async (expression: string) => (await session.send("Runtime.evaluate", { expression })).result.value;
  const shown = () =>
    inPage(`document.querySelector("[data-example]").dataset.state + document.querySelector("[role=log]").innerText`);
  await example.button("Run").click();
  await expect.poll(shown).toMatch(/^failed.*out of memory/s);

  await inPage(`document.querySelector("textarea").select()`);
  await session.send("Input.insertText", { text: `console.log("alive".toUpperCase());` });
  await expect.poll(shown).toMatch(/^finished\s*ALIVE/);
});
