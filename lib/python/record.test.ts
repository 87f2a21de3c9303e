import { beforeAll, describe, expect, test } from "vitest";
import { recordPython, type PythonRecording } from "./record";

const sources = {
  streams: `import atexit, sys
atexit.register(print, "bye")
print("é", end=" ")
print("err", file=sys.stderr)
print(__name__, end=" ")
sys.exit(0)`,
  types: `from typing import Self, reveal_type
class Query:
    def where(self, text: str) -> Self:
        #           ^?
        self.last = [text]
        #    ^?
        return self
        #      ^?
class Admin(Query): ...
query = Admin().where("ééééééé").where("b")
# ^?
#                                ^?
for letter in query.last:
    # ^?
    reveal_type(letter.upper())
    #           ^?
def size(value: int | str) -> int:
#   ^?
    return len(value) if isinstance(value, str) else value
    #          ^?
sizes = [size(word) for word in query.last]
#                       ^?
class Row:
    name: str | None
    # ^?
text = """
# ^?
# @error
"""`,
  pointless: `import sys
count = 1
#     ^?
if count: pass
#         ^?
if sys.version_info < (3, 0):
    print(count)
    #     ^?`,
  declared: `def fail(text: str) -> None:
    # @error reportAttributeAccessIssue no such method
    text.shout()
# @error only a reason
count: int = "1"
# @error reportArgumentType
# @raises AttributeError

fail(1)`,
  undeclared: `print("before")
"text".shout()`,
  unmet: `# @error
print(1)
# @error reportReturnType
count: int = "1"
# @raises KeyError
# @raises
int("x")`,
  newer: `# @error
type Name = str
# @error
import yaml`,
  broken: `print(1)
print(`,
  windows: "\uFEFFcount = len('a')\r\n# ^?\r\nprint(count)\r\n",
  polluter: `import builtins, json
setattr(builtins, "leak", 1)
setattr(json, "leak", 1)
leak = 1`,
  witness: `import builtins, json
print(hasattr(builtins, "leak"), hasattr(json, "leak"), "leak" in globals())`,
  endless: `print("started")
while True: pass`,
  flood: `while True:
    try: print("again")
    except BaseException: pass`,
  recursive: `class Proxy:
    def __getattr__(self, name: str) -> object:
        return self.target
# @raises RecursionError
Proxy().anything`,
  unawaited: `import asyncio
async def connect() -> None: ...
async def main() -> None:
    # @error
    # @raises AttributeError
    await connect().query()
asyncio.run(main())`,
  tasks: `import asyncio, contextlib, time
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
def start() -> None:
    began = time.perf_counter()
    asyncio.run(main())
    print(time.perf_counter() - began >= 0.08)
start()
asyncio.run(step("again", 0))`,
};

let recorded: Record<keyof typeof sources, PythonRecording>;

beforeAll(async () => {
  const recordings = await recordPython(Object.values(sources));
  recorded = Object.fromEntries(Object.keys(sources).map((name, i) => [name, recordings[i]])) as typeof recorded;
});

const failure = (line: number, text: string): unknown => ({ line, message: expect.stringContaining(text) });

test("an empty batch gives no recordings", async () => {
  expect(await recordPython([])).toEqual([]);
});

describe("running", () => {
  test("records both streams in order, up to a clean exit", () => {
    expect(recorded.streams).toEqual({ output: "é err\n__main__ bye\n", types: [], errors: [], failures: [] });
  });

  test("keeps one file from affecting the next", () => {
    expect(recorded.polluter.failures).toEqual([]);
    expect(recorded.witness.output).toBe("False False False\n");
  });

  test("runs asyncio in CPython's order", () => {
    expect(recorded.tasks.failures).toEqual([]);
    expect(recorded.tasks.output).toBe(
      "open\na\nb\nc\nd\nslow\n['slow', 'a', 'b', 'c', 'd']\nbody\ntask\ntimeout\nclose\nTrue\nagain\n",
    );
  });

  test("warns at shutdown about a coroutine that was never awaited", () => {
    expect(recorded.unawaited).toMatchObject({
      output: "sys:1: RuntimeWarning: coroutine 'connect' was never awaited\n",
      failures: [],
    });
  });

  test("stops an endless loop and keeps what it printed", () => {
    expect(recorded.endless).toMatchObject({ output: "started\n", failures: [failure(1, "after 10 s")] });
  });

  test("stops endless output", () => {
    expect(recorded.flood.failures).toEqual([failure(1, "5000 lines")]);
  });

  test("survives endless recursion", () => {
    expect(recorded.recursive).toMatchObject({ thrown: { name: "RecursionError", line: 3 }, failures: [] });
  });

  test("reads a BOM and Windows line endings", () => {
    expect(recorded.windows).toMatchObject({ output: "1\n", types: [{ line: 2, name: "count", type: "int" }] });
  });
});

describe("# ^?", () => {
  test("gives the type of names that are read and names that are bound", () => {
    expect(recorded.types.failures).toEqual([]);
    expect(recorded.types.types.map(({ line, name, type }) => `${line} ${name}: ${type}`)).toEqual([
      "4 text: str",
      "6 last: list[str]",
      "8 self: Self@Query",
      "11 query: Admin",
      "12 where: (text: str) -> Admin",
      "14 letter: str",
      "16 letter: str",
      "18 size: (value: int | str) -> int",
      "20 value: str",
      "22 word: str",
      "25 name: str | None",
    ]);
  });

  test("fails under a symbol, a keyword or unreachable code", () => {
    expect(recorded.pointless.failures).toEqual([
      failure(3, "points at nothing"),
      failure(5, "points at nothing"),
      failure(8, "no type"),
    ]);
  });
});

describe("declarations", () => {
  test("accept the mistakes they describe, which are still recorded", () => {
    expect(recorded.declared).toMatchObject({
      failures: [],
      thrown: { name: "AttributeError", message: "'int' object has no attribute 'shout'", line: 3 },
      errors: [
        { line: 3, rule: "reportAttributeAccessIssue" },
        { line: 5, rule: "reportAssignmentType" },
        { line: 9, rule: "reportArgumentType" },
      ],
    });
  });

  test("are required", () => {
    expect(recorded.undeclared.output).toBe("before\n");
    expect(recorded.undeclared.failures).toEqual([
      failure(2, "# @error reportAttributeAccessIssue"),
      failure(2, "# @raises AttributeError"),
    ]);
  });

  test("must come true", () => {
    expect(recorded.unmet.failures).toEqual([
      failure(1, "no error"),
      failure(3, "no reportReturnType"),
      failure(4, "reportAssignmentType"),
      failure(5, "No uncaught KeyError"),
      failure(6, "needs the name"),
      failure(7, "Uncaught ValueError"),
    ]);
  });
});

test("newer syntax and packages outside the standard library fail, even if declared", () => {
  expect(recorded.newer.failures).toEqual(
    expect.arrayContaining([failure(2, "Python 3.12"), failure(4, "reportMissingModuleSource")]),
  );
});

test("a syntax error is reported at its line", () => {
  expect(recorded.broken).toMatchObject({ output: "", thrown: { name: "SyntaxError", line: 2 } });
  expect(recorded.broken.failures).toContainEqual(failure(2, "Uncaught SyntaxError"));
});
