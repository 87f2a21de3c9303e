import { describe, expect, test } from "vitest";
import { reportRun } from "../../report/report";
import { inspect } from "../testing/inspect";
import { linesOf, runPython } from "../testing/programs";

describe("links", () => {
  test("include calls, subscripts and operators in a chain, on the program's own objects only", async () => {
    const { rows, chain } = await inspect(`class Steps:
    def __init__(self, done=()): self.done = list(done)
    def __lshift__(self, step): self.done.append(step); return self
    __call__ = __lshift__
    def __getitem__(self, part): return Steps(self.done[part])
    def __neg__(self): return Steps(reversed(self.done))
    def __rmul__(self, times): return Steps(self.done * times)
    def count(self): return len(self.done)
steps, one = Steps(), 1
(steps << 1) << (2)
steps(3)[2:].count()
(-(2 * steps[:1])).count()
steps << 4
print(one << 2 << 3, [[1]][0][0], (one << 1).bit_length())`);
    expect(rows).toEqual([
      "<< 1 same | done + 1",
      "<< (2) same | done + 2",
      "(3) same | done + 3",
      "[2:] other | done − 1  − 2",
      ".count() value | 1",
      "* steps[:1] other",
      "- other",
      ".count() value | 2",
      ".bit_length() value | 2",
    ]);
    expect(chain.chains.map(({ head }) => head)).toEqual(["steps", "steps", "2", "(one << 1)"]);
  });

  test("show what finding the method did, with arguments too", async () => {
    const { rows } = await inspect(`class Api:
    def __init__(self): self.path = []
    def __getattr__(self, name):
        if name == "gone": raise AttributeError(name)
        self.path.append(name)
        return lambda *args: self
try: Api().users().posts(7).gone(1)
except AttributeError: pass`);
    expect(rows).toEqual([
      ".users() same | path + 'users'",
      ".posts(7) same | path + 'posts'",
      ".gone(1) raised | AttributeError: gone",
    ]);
  });

  test("include each await that runs one of the program's objects", async () => {
    const { links } = await inspect(`import asyncio
class Query:
    runs = 0
    def __await__(self):
        yield from asyncio.sleep(0).__await__()
        self.runs += 1
        if self.runs > 1: raise ValueError("twice")
        return ["row"]
async def main():
    query = Query()
    await query
    await asyncio.sleep(0)
    try: await query
    except ValueError: pass
asyncio.run(main())`);
    expect(links.filter(({ name }) => name === "await").map(({ passes }) => passes[0]!.settled)).toMatchObject([
      { rejected: false, value: "['row']" },
      { rejected: true, value: "ValueError: twice" },
    ]);
    expect(links[0]!.passes[0]!.flow!.track!.words[0]!.text).toBe("Called its __await__()");
  });

  test("say where an untyped decorator makes the type wrong, and only there", async () => {
    const { remarks } = await inspect(`def chains(method):
    def step(self, *args, **kwargs): method(self, *args, **kwargs); return self
    return step
def logs(method):
    def step(*args, **kwargs): return method(*args, **kwargs)
    return step
class Cart:
    @chains
    def add(self) -> None: ...
    @logs
    def total(self) -> float: return 1
Cart().add()
Cart().total()`);
    expect(remarks).toEqual([
      "Typed None, really a Cart: @chains has no types, so the checker reads the method without it.",
    ]);
  });

  test("write a value as repr does", async () => {
    const values = [
      `"  7"`,
      `"it's"`,
      `"'\\"\\\\"`,
      `"\\x1b\\t\\xa0\\u200bé"`,
      "-0.0",
      "10**30",
      "(1,)",
      "b'a'",
      "set()",
    ];
    const { links, lines } = await inspect(`class Box:
    def give(self, value): print(repr(value)); return value
${values.map((value) => `Box().give(${value})`).join("\n")}`);
    expect(links.map(({ passes }) => passes[0]!.value)).toEqual(lines);
  });

  test("are missing, and the reader is told why, if the program cannot be rewritten", async () => {
    const run = await runPython(`print((${Array(300).fill("1").join(" + ")}).bit_length())`);
    expect([linesOf(run), reportRun(run).chain.untraced]).toEqual([["9"], "main.py is nested too deeply"]);
  });
});

describe("callbacks", () => {
  const pipelines = `class Eager:
    def __init__(self, items): self.items = list(items)
    def map(self, change): return Eager(change(item) for item in self.items)
    def filter(self, keep): return Eager(filter(keep, self.items))
class Lazy:
    def __init__(self, source): self.source = source
    def __iter__(self): return iter(self.source)
    def map(self, change): return Lazy(map(change, self.source))
    def filter(self, keep): return Lazy(item for item in self.source if keep(item))
    def take(self, count): return [item for _, item in zip(range(count), self.source)]
def double(n): return n * 2
`;
  const countsIn = async (source: string) =>
    (await inspect(pipelines + source)).links.flatMap(({ code, calls }) => (calls ? `${code} ${calls.count}` : []));

  test("are counted whether they run at once, later or never", async () => {
    expect(
      await countsIn(`Eager(range(5000)).filter(lambda n: n % 2).map(abs)
Lazy(range(99)).map(double).filter(lambda n: n % 3 == 0).take(2)
Lazy([1]).map(lambda n: n)
[3, 1, 2].sort(key=lambda n: -n)`),
    ).toEqual([
      ".filter(lambda n: n % 2) 5000",
      ".map(abs) undefined",
      ".map(double) 4",
      ".filter(lambda n: n % 3 == 0) 4",
      ".map(lambda n: n) 0",
      ".sort(key=lambda n: -n) 3",
    ]);
  });

  test("leave out the calls of a named function that are not that link's", async () => {
    expect(
      await countsIn(`def fib(n): return n if n < 2 else fib(n - 1) + fib(n - 2)
Eager([5, 6]).map(fib)
list(map(fib, [1]))
list(Lazy([1]).map(double))
first, second = Lazy(range(9)).map(double), Lazy(range(9)).map(double)
first.take(2), second.take(3), double(1)`),
    ).toEqual([".map(fib) 2", ".map(double) 1", ".map(double) 2", ".map(double) 3"]);
  });

  test("draw each item's path through a pipeline of the reader's own, eager or lazy", async () => {
    const steps = "([1, 2, 3, 4]).filter(lambda n: n % 2).map(lambda n: n * 10)";
    const { chain } = await inspect(`${pipelines}Eager${steps}\nlist(Lazy${steps})`);
    const columns = chain.chains.map(({ picture }) =>
      picture?.columns.map(({ cells }) => cells.map(({ text }) => text).join()),
    );
    expect(columns).toEqual(Array(2).fill(["1,2,3,4", "1,3", "10,30"]));
  });
});
