import { describe, expect, test } from "vitest";
import { nodePython } from "../engine/node/languages";
import { runProgram } from "../engine/run-program";
import { readPyrightScript } from "./node/scripts";
import { pythonVersion } from "./environment";
import { filesOf, linesOf, runPython } from "./testing/programs";

const at = (...lines: number[]) => lines.map((line) => ({ file: "main.py", line }));

describe("output", () => {
  test("has a line for each printed line of both streams, up to a clean exit", async () => {
    const run = await runPython(`import atexit, sys
atexit.register(print, "bye", end="")
print("é", end=" ", flush=True)
print(__name__, "a\\n\\nb")
print("err", file=sys.stderr)
print("%d.%d" % sys.version_info[:2])
sys.exit(0)`);
    expect(run.lines.map(({ level, text }) => `${level} ${text}`)).toEqual([
      "log é __main__ a",
      "log ",
      "log b",
      "error err",
      `log ${pythonVersion}`,
      "log bye",
    ]);
    expect(run.ending).toEqual({ how: "finished" });
  });

  test("is cut at the limits", async () => {
    const many = await runPython("for n in range(6000): print(n)");
    expect([many.lines.length, many.outputCut]).toEqual([5000, "5,000 lines"]);
    const long = await runPython("for n in range(3000): print('x' * 500, end='', flush=True)");
    expect([long.lines[0]!.text.length, long.outputCut]).toEqual([1_000_000, "1 MB"]);
  });

  test("warns at shutdown about a coroutine that was never awaited", async () => {
    const run = await runPython("async def connect(): ...\nconnect().query()");
    expect(linesOf(run).join("\n")).toContain("RuntimeWarning: coroutine 'connect' was never awaited");
  });
});

describe("endings", () => {
  test("a traceback names the reader's lines, across files, innermost first", async () => {
    const run = await runPython({
      "main.py": "from query import Query\n(\n    Query()\n    .where('a')\n    .limit(-1)\n)",
      "query.py": `import json
class Query:
    def where(self, text): return self
    def limit(self, count):
        try: json.loads("")
        except ValueError as error: raise KeyError(count) from error`,
    });
    expect(run.ending).toMatchObject({
      name: "KeyError",
      text: expect.stringMatching(/^KeyError: -1\nCaused by json.decoder.JSONDecodeError/),
      frames: [{ file: "query.py", line: 6 }, ...at(5)],
    });
  });

  test.each([
    ["print(1)\nprint(", { how: "not-built", message: "SyntaxError: '(' was never closed", location: at(2)[0] }],
    ["'a'.uper()", { text: expect.stringContaining("Did you mean: 'upper'?") }],
    ["raise SystemExit(2)", { name: "SystemExit", text: "SystemExit: 2" }],
    ["\ninput('Name? ')", { name: "EOFError", text: expect.stringContaining("no keyboard"), frames: at(2) }],
    ["import numpy", { text: expect.stringMatching(/'numpy'. Programs here can import/), frames: at(1) }],
    ["import js", { name: "ModuleNotFoundError" }],
    ["import pyodide.http", { name: "ModuleNotFoundError" }],
    ["import socket\nsocket.socket()", { text: "OSError: Programs here cannot use the network." }],
    [
      "import zoneinfo\nzoneinfo.ZoneInfo('Asia/Tokyo')",
      { text: expect.stringMatching(/Tokyo. Programs here have no time zone/) },
    ],
    ["import asyncio\nasyncio.get_event_loop()", { text: expect.stringContaining("Python 3.14 changed this") }],
    ["import asyncio\nasyncio.run(asyncio.Event().wait())", { how: "unsettled" }],
  ])("%j", async (source, ending) => {
    expect((await runPython(source)).ending).toMatchObject(ending);
  });

  test("an endless __getattr__ is a RecursionError, and plain recursion goes as deep as usual", async () => {
    const run = await runPython(`def depth(n): return n and 1 + depth(n - 1)
print(depth(950))
class Proxy:
    def __getattr__(self, name):
        return self.target.get(name)
Proxy().anything()`);
    expect(linesOf(run)).toEqual(["950"]);
    expect(run.ending).toMatchObject({ name: "RecursionError", frames: at(5, 6) });
  });
});

describe("each run starts clean", () => {
  test("whatever the last one patched, imported or wrote", async () => {
    const random = "import random; print(random.random())";
    const first = await runPython(`import builtins, json, os, sys, decimal
${random}
builtins.leak = json.leak = os.environ["LEAK"] = "1"
builtins.len = builtins.type = builtins.isinstance = json.dumps = None
decimal.getcontext().prec = 2
os.mkdir("/tmp/kept"); kept = open("/tmp/kept/note", "w"); os.chdir("/tmp")
"a b".split().copy()
sys.stdout = None`);
    expect(first.ending).toEqual({ how: "finished" });
    const second = await runPython(`import builtins, json, os, decimal
${random}
print(hasattr(builtins, "leak"), hasattr(json, "leak"), "LEAK" in os.environ, decimal.getcontext().prec)
print(os.listdir("/tmp"), os.listdir())`);
    const third = await runPython(random);
    expect(linesOf(second).slice(1)).toEqual(["False False False 28", "[] ['main.py']"]);
    expect(new Set([first, second, third].map((run) => linesOf(run)[0])).size).toBe(3);
  });

  test("after a loop that was stopped, and after the interpreter died", async () => {
    const stop = new AbortController();
    const endless = "print('started')\nwhile True:\n    try: pass\n    except BaseException: pass";
    const options = { signal: stop.signal, onProgress: () => stop.abort() };
    const stopped = await runProgram(nodePython(), filesOf(endless), true, options);
    expect([linesOf(stopped), stopped.ending]).toEqual([["started"], { how: "stopped" }]);
    const died = await runPython("import os\nprint('last words')\nos.abort()");
    expect(linesOf(died)).toEqual(["last words"]);
    expect(died.ending?.how).toBe("threw");
    expect(linesOf(await runPython("print('alive')"))).toEqual(["alive"]);
  });
});

describe("imports", () => {
  test("typing_extensions has every name that the checker knows of", async () => {
    const names = /typing_extensions\.pyi":.*?__all__ = \[(.*?)\\n\]/
      .exec(readPyrightScript())![1]!
      .match(/(?<=")\w+(?=",)/g)!;
    expect(names.length).toBeGreaterThan(100);
    const run = await runPython(`from typing_extensions import ${names.join(", ")}\nprint(Self)`);
    expect([linesOf(run), run.ending]).toEqual([["typing.Self"], { how: "finished" }]);
  });

  test("a file can have the name of a standard module that it imports", async () => {
    expect(linesOf(await runPython({ "queue.py": "import queue\nprint(queue.Queue().qsize())" }))).toEqual(["0"]);
  });
});

test("asyncio runs in CPython's order", async () => {
  const run = await runPython(`import asyncio, contextlib, time
async def step(name: str, seconds: float) -> str:
    await asyncio.sleep(seconds)
    print(name)
    return name
@contextlib.asynccontextmanager
async def connection():
    await step("open", 0)
    try: yield
    finally: await step("close", 0.01)
async def main() -> None:
    async with connection():
        print(await asyncio.gather(step("slow", 0.06), *(step(name, 0.02) for name in "abcd")))
        async with asyncio.TaskGroup() as group:
            group.create_task(step("task", 0))
            print("body")
        try: await asyncio.wait_for(step("late", 5), 0.01)
        except TimeoutError: print("timeout")
began = time.perf_counter()
asyncio.run(main())
print(time.perf_counter() - began >= 0.075)
asyncio.run(step("again", 0))`);
  expect(linesOf(run).join(" ")).toBe(
    "open a b c d slow ['slow', 'a', 'b', 'c', 'd'] body task timeout close True again",
  );
});
