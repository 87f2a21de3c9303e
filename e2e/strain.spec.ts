import { limits } from "../lib/program/limits";
import { at, lessons } from "./support/content";
import { type ExampleDriver, exampleOn, openProgram } from "./support/example";
import { catchTimers } from "./support/timers";
import { compilers, sandboxes } from "./support/workers";
import { holdBack, openPlainTab } from "./support/first-visit";
import { expect, test, visit, warmTest } from "./support/test";

/** The checker compiles until the bundler is up, but leaves `using` to it. */
const needsBundler = (code: string) => `using nothing = null;\n${code}`;

async function expectNextRunToWork(example: ExampleDriver) {
  await example.setCode(`console.log("alive".toUpperCase());`);
  await expect(example.lines).toHaveText(["ALIVE"]);
  await example.expectState("finished");
}

for (const [name, code] of Object.entries({
  "an endless loop": "while (true) {}",
  "endless microtasks": "for (;;) await null;",
  "endless timers": "setInterval(() => {}, 1);",
  "a flood of output": "for (let i = 0; ; i++) console.log(i);",
  "an endless chain": "const o = { a() { return this; } }; for (;;) o.a().a();",
})) {
  warmTest(`Stop ends ${name}, and keeps what was printed`, async ({ page }) => {
    const example = await openProgram(page, `console.log("before");\n${code}`);
    await example.run("running");
    await expect(example.lines.first()).toHaveText("before");
    if (name.includes("flood")) await expect(example.output).toContainText("cut at the limit of 5,000 lines");
    await example.button("Stop").dispatchEvent("click");
    await example.expectState("stopped");
    await expect(example.lines.first()).toHaveText("before");
    await expectNextRunToWork(example);
  });
}

warmTest("a run just under the time limit finishes, and one just over is stopped", async ({ page }) => {
  const example = await openProgram(
    page,
    `setTimeout(() => console.log("under"), 8_000);\nsetTimeout(() => console.log("over"), 11_500);`,
  );
  await example.run("stopped");
  await expect(example.lines).toHaveText(["under"]);
  await expect(example.output).toContainText("time limit of 10 s");
});

for (const [name, code, state, message] of [
  ["exhausts the stack", "const o = { a(): void { this.a(); } }; o.a();", "failed", /Maximum call stack size exceeded/],
  [
    "throws something that is no Error",
    "throw { get no() { throw 1; }, code: 7 };",
    "failed",
    /Uncaught \{ no: \[Getter\], code: 7 \}/,
  ],
  ["logs a 100 MB string", `console.log("x".repeat(1e8));`, "finished", /cut at the limit of 1 MB/],
  [
    "posts its own messages",
    `self.postMessage({ kind: "end", how: "finished" });`,
    "failed",
    /cannot talk to the page/,
  ],
  ["closes its worker", "close();", "failed", /cannot talk to the page/],
  [
    "overwrites console, Promise and prototypes",
    `const { log } = console; const o = { a() { return this; } }; setTimeout(() => log("survived"));
     for (const { prototype } of [Promise, Array, Function, Map, MessagePort]) for (const key of ["then", "push", "map", "call", "apply", "get", "postMessage"]) prototype[key] = null;
     Array.prototype[Symbol.iterator] = null;
     Object.assign(globalThis, { console: null, Promise: null }); o.a().a();`,
    "finished",
    /survived/,
  ],
] as const) {
  warmTest(`the page outlives a program that ${name}`, async ({ page }) => {
    const example = await openProgram(page, code);
    await example.run(state);
    await expect(example.output).toContainText(message);
    await expectNextRunToWork(example);
  });
}

test.describe("isolation", () => {
  test.use({ allowedErrors: /Content Security Policy/ });

  warmTest("code cannot reach the page, its storage or the network", async ({ page, siteUrl }) => {
    const reached: string[] = [];
    page
      .context()
      .on("response", (response) => response.url().includes("from-the-sandbox") && reached.push(response.url()));
    const example = await openProgram(
      page,
      `const url = "${siteUrl}from-the-sandbox";
      console.log(origin, typeof document, typeof localStorage, typeof parent);
      for (const attempt of [() => fetch(url), () => new XMLHttpRequest(), () => import(url), () => new FontFace("f", \`url(\${url})\`).load(), () => indexedDB.open("a"), () => caches.keys()]) {
        const waiting = setTimeout(() => {}, 8_000);
        try { await attempt(); console.log("reached"); } catch { console.log("refused"); }
        clearTimeout(waiting);
      }`,
    );
    await example.run();
    await expect(example.lines).toHaveText(["null undefined undefined undefined", ...Array(6).fill("refused")]);
    expect(reached).toEqual([]);
  });
});

warmTest("a type that keeps the checker busy restarts it, and the program still runs", async ({ page }) => {
  // Each alias doubles the work of the one before, and none goes deep enough for the compiler to give up.
  const digits = `type D = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;`;
  const slow = Array.from(
    { length: 400 },
    (_, i) =>
      `const v${i}: { [K in \`${i}\${D}\${D}\${D}\${D}\`]: { k: K } }[\`${i}\${D}\${D}\${D}\${D}\`][] = [] as { k: \`${i}\${D}\${D}\${D}\${D}\` }[];`,
  );
  const example = exampleOn(page);
  await visit(page, "playground/");
  await example.setCode(`${digits}\n${slow.join("\n")}\nconsole.log("ran");`);
  await expect(example.lines).toHaveText(["ran"]);
  await expect(example.root.getByRole("alert").filter({ hasText: "type checker" })).toContainText(
    /limit of 10 s, and was restarted/,
  );
  await expectNextRunToWork(example);
  await expect(example.rows).toContainText(["string"]);
  await expect(example.root.locator(".notice")).toHaveCount(0);
});

warmTest("a compiler that has died is restarted, with its bundler", async ({ page }) => {
  const example = await openProgram(page, needsBundler(`console.log(1);`));
  await example.run();
  for (const worker of page.workers().filter((candidate) => candidate.url().startsWith("blob:"))) {
    await worker.evaluate(() => {
      const reply = postMessage.bind(self);
      // It dies on the reader's program, and not on one that it is given for practice.
      if (self.name === "The type checker")
        self.postMessage = (message) => (JSON.stringify(message).includes("fatal") ? close() : reply(message));
    });
  }
  const passTimeLimit = await catchTimers(page, limits.checkerMs);
  await example.setCode(needsBundler(`console.log("fatal");`));
  await expect.poll(() => compilers(page)).toEqual([]);
  await passTimeLimit();
  await expect(example.root.locator(".notice.is-error")).toContainText(/The compiler .* was restarted/);
  await example.button("Retry").click();
  await expect(example.lines).toHaveText(["fatal"]);
});

test("a bundler that cannot start holds up only the programs that need it", async ({ page }) => {
  await holdBack(page, "editor");
  await page.addInitScript(() => {
    // A module that imports a function which nothing gives, and so cannot be started.
    const bytes = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 2, 7, 1, 1, 97, 1, 98, 0, 0];
    WebAssembly.compileStreaming = async (response) => {
      await (await response).arrayBuffer();
      return new WebAssembly.Module(new Uint8Array(bytes));
    };
  });
  const example = await openProgram(page, needsBundler(`console.log(1);`));
  await example.run("failed");
  await expect(example.root.locator(".notice.is-error")).toContainText("the bundler could not start");
  await example.setPlainCode(`console.log("plain");`);
  await expect(example.lines).toHaveText(["plain"]);
});

warmTest("source just under the limit runs, and just over keeps the code and names the limit", async ({ page }) => {
  await visit(page, "playground/");
  const example = exampleOn(page);
  const under = `console.log("fits");\n`
    .padEnd(500_000, `//${"x".repeat(97)}\n`)
    .replace(/\n\/?$/, (end) => "x".repeat(end.length));
  await example.setCode(under);
  await expect(example.lines).toHaveText(["fits"]);
  await page.keyboard.type("1");
  await expect(example.output).toContainText("501 KB, and the limit is 500 KB");

  await using later = await openPlainTab(page, "playground/");
  await expect(exampleOn(later).root.locator(".notice.is-error")).toContainText("limit is 500 KB");
  expect((await exampleOn(later).copied()).length).toBe(500_001);
});

warmTest("fast typing with runs in flight ends on the newest result", async ({ page }) => {
  const example = await openProgram(
    page,
    `const say = (n: number) => setTimeout(() => console.log(n), n < 1e9 ? 1_500 : 0);\nsay(1)`,
  );
  await example.run("running");
  await example.focusEditor();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.press("ArrowLeft");
  for (const digit of "234567890") {
    await page.keyboard.type(digit);
    await page.keyboard.press("ControlOrMeta+Enter");
  }
  await example.expectState("finished");
  await expect(example.lines).toHaveText(["1234567890"]);
  // Every earlier run's worker has gone, so none can still report.
  await expect.poll(() => sandboxes(page), "only the spare is left").toBe(1);
  await expect(example.lines).toHaveText(["1234567890"]);
});

warmTest("leaving a lesson in mid-run ends the run", async ({ page }) => {
  await visit(page, at(lessons[0]!.route));
  const example = exampleOn(page);
  await example.setCode(`setInterval(() => console.log("old lesson"), 20);`);
  await expect(example.lines.first()).toHaveText("old lesson");
  await page.getByRole("link", { name: /^Next/ }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(lessons[1]!.title);
  await example.run(/finished|failed/);
  await expect(page.getByText("old lesson")).toHaveCount(0);
  await expect.poll(() => sandboxes(page), "only the spare is left").toBe(1);
});

warmTest("markup in output, types, problems, the chain and hovers stays text", async ({ page }) => {
  const markup = `<img src=x onerror=alert(1)>`;
  const example = await openProgram(
    page,
    `/** ${markup} ![a](/from-a-comment.png) */\nconst tag = "${markup}";\n//    ^?\nconst o = { [tag]() { return tag; } };\nconsole.log(o["${markup}"]());\nconst n: 1 = tag;\nthrow new Error(tag);`,
  );
  await example.run("failed");
  await example.whenMonaco();
  for (const part of [example.lines, example.rows, example.problems, example.root.locator(".answers").first()])
    await expect(part).toContainText(markup);
  await example.root
    .locator(".view-line")
    .getByText("tag")
    .first()
    .hover({ position: { x: 12, y: 8 } });
  await expect(page.locator(".monaco-hover").first()).toContainText(`${markup} ![a]`);
  await expect(page.locator("img")).toHaveCount(0);
});

test.describe("when a part fails to load", () => {
  test.use({ allowedErrors: /Failed to load resource/ });

  test("the lesson stays readable, names the editor, and can retry", async ({ page }) => {
    await holdBack(page, "bundler");
    await page.route("**/engine/editor.*", (route) => route.abort());
    await page.goto(at(lessons[0]!.route));
    const example = exampleOn(page);
    await expect(example.root.getByRole("alert")).toContainText("Could not load the editor");
    await example.setPlainCode(`console.log("plain");`);
    await expect(example.lines).toHaveText(["plain"]);
    await page.unroute("**/engine/editor.*");
    await example.button("Retry").click();
    await example.whenMonaco();
    await expect(example.root.locator(".view-lines")).toContainText("plain");
  });

  test("a slow bundler holds up only a program with imports, and a failed one can be retried", async ({ page }) => {
    let fail!: () => void;
    const failing = new Promise<void>((resolve) => (fail = resolve));
    await holdBack(page, "editor");
    await page.route("**/*.wasm", (route) => failing.then(() => route.fulfill({ status: 503 })));
    const example = await openProgram(page, `enum Size { S }\nconsole.log(" early ".trim(), Size.S);`);
    await example.run();
    await expect(example.lines).toHaveText(["early 0"]);
    await expect(example.rows).toContainText(["string"]);
    await example.setPlainCode(needsBundler(`console.log("edited");`));
    await expect(example.root.locator("[role=log].is-stale"), "old output is grey while a run waits").toHaveText(
      "early 0",
    );

    await openProgram(page, needsBundler(`console.log("late");`));
    await example.run("running");
    await expect(example.root.getByRole("progressbar")).toBeVisible();
    fail();
    await expect(example.root.locator(".notice.is-error")).toContainText(
      "Could not load the bundler: the server answered 503.",
    );
    await page.unroute("**/*.wasm");
    await example.button("Retry").click();
    await expect(example.lines).toHaveText(["late"]);
  });
});
