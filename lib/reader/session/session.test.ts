import { expect, onTestFinished, test, vi } from "vitest";
import type { Toolchain } from "../../typescript/toolchain";
import { program } from "../../engine/fixtures/programs";
import { createNodeToolchain } from "../../engine/node/typescript";
import { createTypeScript } from "../../typescript/language";
import { runProgram } from "../../engine/run-program";
import type { Language } from "../../language";
import { typingPauseMs } from "./pace";
import { Session } from "./session";

const tools = createNodeToolchain();
const printed = (session: Session) => session.get().run?.lines.map(({ text }) => text);
const until = (check: () => void) => vi.waitFor(check, { timeout: 60_000 });

/** A language that holds back the bundle of any program that says "slow" until it is released. */
function heldBack() {
  let release!: () => void;
  const gate = new Promise<void>((resolve) => (release = resolve));
  const bundle: Toolchain["bundle"] = async (files) => {
    if (files[0]!.text.includes("slow")) await gate;
    return tools.bundle(files);
  };
  return { release, language: createTypeScript({ ...tools, bundle }) };
}

/** The typing pause comes only when the returned function is called. */
function holdPause() {
  const real = setTimeout;
  let pause!: () => void;
  const spy = vi
    .spyOn(globalThis, "setTimeout")
    .mockImplementation(((act: () => void, ms: number, ...args: []) =>
      ms === typingPauseMs ? void (pause = act) : real(act, ms, ...args)) as typeof setTimeout);
  onTestFinished(() => spy.mockRestore());
  return () => pause();
}

test("an edit runs by itself, and loaded code does not", async () => {
  const session = new Session(createTypeScript(tools), { files: program("") });
  session.load(program("const a = 1; console.log(a);"));
  await until(() => expect(session.get().types?.declarations[0]?.text).toBe("const a: 1"));
  expect([session.get().status, printed(session)]).toEqual(["idle", undefined]);
  session.edit(program("console.log(2);"));
  await until(() => expect([session.get().status, printed(session)]).toEqual(["finished", ["2"]]));
});

test("a late result never replaces a newer one", async () => {
  const held = heldBack();
  const session = new Session(held.language, { files: program(`console.log("slow");`) });
  const slow = session.run();
  session.edit(program(`console.log("new");`));
  await session.run();
  held.release();
  await slow;
  expect([session.get().status, printed(session)]).toEqual(["finished", ["new"]]);
});

test("while the reader types, good results show at once and failures wait for the pause", async () => {
  const session = new Session(createTypeScript(tools), { files: program("") });
  const pause = holdPause();
  session.edit(program(`console.log("a".trim());`));
  await until(() => expect(printed(session)).toEqual(["a"]));
  const good = session.get();
  expect([good.isTyping, good.status, good.ranFiles]).toEqual([true, "finished", good.files]);

  for (const halfTyped of [`console.log("a".`, `console.log("a".tri);`, `JSON.parse("");`]) {
    const files = program(halfTyped);
    session.edit(files);
    await Promise.all([runProgram(session.language, files, true), session.refreshTypes()]);
    expect([session.get().run, session.get().types?.problems]).toEqual([good.run, []]);
  }
  pause();
  await until(() => expect(session.get()).toMatchObject({ status: "failed", isTyping: false }));
});

test("the same rows do not wait for their types, and never keep old ones past the pause", async () => {
  const language = createTypeScript(tools);
  let gate = Promise.resolve();
  let release!: () => void;
  const analyze: Language["analyze"] = (files) => gate.then(() => language.analyze(files));
  const session = new Session({ ...language, analyze } as Language, { files: program(`console.log([1].at(0));`) });
  const types = () => session.get().run?.chain.chains.flatMap(({ rows }) => rows.map(({ type }) => type));
  await Promise.all([session.run(), session.refreshTypes()]);
  const pause = holdPause();

  gate = new Promise((resolve) => (release = resolve));
  session.edit(program(`console.log(["a"].at(0));`));
  await until(() => expect([printed(session), types()]).toEqual([["a"], ["number | undefined"]]));
  pause();
  expect(types()).toEqual([undefined]);
  release();
  await until(() => expect(types()).toEqual(["string | undefined"]));
});

test("a slow program waits for the pause, until it is quick again", async () => {
  const ended = vi.fn();
  const sandbox: Toolchain["sandbox"] = async () => (job, onEvent) => {
    if (!job.code.includes("while")) queueMicrotask(() => onEvent({ kind: "end", how: "finished" }));
    started();
    return ended;
  };
  const started = vi.fn();
  const compile = vi.fn(createTypeScript(tools).compile);
  const session = new Session({ ...createTypeScript({ ...tools, sandbox }), compile } as Language, {
    files: program(""),
  });
  const pause = holdPause();
  session.edit(program("while (true) {}"));
  await until(() => expect(started).toHaveBeenCalled());
  session.cancel();
  await until(() => expect(ended).toHaveBeenCalled());

  session.edit(program("1;"));
  await session.refreshTypes();
  expect(compile).toHaveBeenCalledTimes(1);
  pause();
  await until(() => expect(session.get().status).toBe("finished"));
  session.edit(program("2;"));
  await until(() => expect(session.get()).toMatchObject({ status: "finished", isTyping: true }));
});

test("a line printed at the very start is shown while the program runs on", async () => {
  const sandbox: Toolchain["sandbox"] = async () => (_job, onEvent) => {
    queueMicrotask(() => onEvent({ kind: "console", at: 1, level: "log", text: "looping" }));
    return () => {};
  };
  const session = new Session(createTypeScript({ ...tools, sandbox }), { files: program("") });
  void session.run();
  await until(() => expect(printed(session)).toEqual(["looping"]));
  expect(session.get().status).toBe("running");
  session.stop();
});

test("Stop works while the program is still being compiled", async () => {
  const session = new Session(heldBack().language, { files: program(`console.log("slow");`) });
  const running = session.run();
  session.stop();
  await running;
  expect(session.get().status).toBe("stopped");
});

test("a failure of the engine is named, and the next run tries again", async () => {
  const bundle = vi.fn(tools.bundle).mockRejectedValueOnce(new Error("No bundler."));
  const session = new Session(createTypeScript({ ...tools, bundle }), { files: program("console.log(1);") });
  await session.run();
  expect(session.get()).toMatchObject({ status: "failed", runTrouble: "No bundler." });
  await session.run();
  expect([session.get().runTrouble, printed(session)]).toEqual([undefined, ["1"]]);
});

test("code that has not run, or cannot be built, gets its rows with their types", async () => {
  const session = new Session(createTypeScript(tools), { files: program(`console.log("a".trim());`) });
  await session.refreshTypes();
  expect(session.get().unrunChain?.chains[0]?.rows).toMatchObject([{ name: "trim" }]);
  await session.run();
  expect(session.get().unrunChain).toBeUndefined();
  session.edit(program(`"a".repeat(2);\nconsole.log("a".`));
  await Promise.all([session.run(), session.refreshTypes()]);
  const { run } = session.get();
  expect([run?.ending?.how, run?.chain.chains[0]?.rows[0]?.name]).toEqual(["not-built", "repeat"]);
});
