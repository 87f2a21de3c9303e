import { describe, expect, test } from "vitest";
import { inspect } from "../testing/inspect";

describe("rows", () => {
  test("show state in slots, dicts, classes and built-ins, and a property as a link", async () => {
    const { rows } = await inspect(`import datetime, enum, io
class Mode(enum.Enum): FAST = 1
class Report:
    __slots__ = ("size", "__options", "out")
    titles = []
    def __init__(self): self.size, self.out = 1, io.StringIO()
    def scale(self): self.size = 1.0; return self
    def option(self): self.__options = {"at": (datetime.date(2024, 1, 2),), "mode": Mode.FAST}; return self
    def title(self, text): self.titles.append(text); self.out.write(text); return self
    @property
    def also(self): return self
Report().scale().option().also.title("Q1").out.getvalue()`);
    expect(rows).toEqual([
      ".scale() same | size 1 → 1.0",
      ".option() same | _Report__options (none) → {'at': (datetime.date(2024, 1, 2),), 'mode': Mode.FAST}",
      ".also same",
      `.title("Q1") same | out StringIO('') → StringIO('Q1') | titles + 'Q1'`,
      ".getvalue() value | 'Q1'",
    ]);
  });

  test("show a change to a logger, and stay quiet when it is only used", async () => {
    const { rows, remarks } = await inspect(`import logging
class Client:
    def __init__(self): self.log = logging.getLogger("client")
    def verbose(self): self.log.setLevel(logging.INFO); return self
    def ping(self): self.log.debug("ping"); return self
Client().ping().verbose()`);
    expect([rows, remarks]).toEqual([[".ping() same", ".verbose() same | log.level 0 → 20"], []]);
  });

  test("show where a chain broke, and put nothing that an argument did down to the link", async () => {
    const { rows } = await inspect(`class Query:
    count = 0
    def bump(self): self.count += 1
    def where(self, value): pass
query = Query()
try: query.where(1 / 0)
except ZeroDivisionError: pass
(query
    .where(query.bump())
    .where("b")
    .run())`);
    expect(rows).toEqual([
      ".where(query.bump()) value | None",
      `.where("b") raised | AttributeError: 'NoneType' object has no attribute 'where'`,
      ".run() unreached",
      ".bump() value | None | count 0 → 1",
      ".where(1 / 0) unreached",
    ]);
  });

  test("include in-place operators on objects, whose targets are evaluated once", async () => {
    const { rows, lines } = await inspect(`items, pair, count = [1], (1,), 1
items += [2]
pair += (2,)
count += 1
def key(): print("key"); return "a"
table = {"a": {1}}
table[key()] |= {2}
print(items, pair, count, table)`);
    expect(rows).toEqual(["+= [2] same | entries + 2", "+= (2,) other | entries + 2", "|= {2} same | entries + 2"]);
    expect(lines).toEqual(["key", "[1, 2] (1, 2) 2 {'a': {1, 2}}"]);
  });

  test("warn of what a copy shares once it is written to", async () => {
    const { remarks, chain } = await inspect(`from dataclasses import dataclass, field, replace
@dataclass(frozen=True)
class Request:
    tags: tuple = ("a",)
    headers: dict = field(default_factory=dict)
    def header(self, name):
        copy = replace(self)
        copy.headers[name] = 1
        return copy
base = Request()
signed = base.header("auth")`);
    expect(remarks).toEqual([
      "`base` changed too: headers + 'auth': 1. A copy and its original share the dict headers.",
    ]);
    expect(chain.names.map(({ variable, label }) => `${variable} ${label}`)).toEqual([
      "base Request #1",
      "signed Request #2",
    ]);
  });

  test("warn of a value that nothing can have used, and of a dropped copy, but not of their correct likes", async () => {
    const source = `import copy
class Query:
    made = 0
    def __init__(self): self.condition, self.size, self.sent = None, 10, []
    def where(self, text):
        cleaned = text.strip()
        self.condition = cleaned
        return self
    def cap(self, most): self.size = min(self.size, most); return self
    def limit(self, size): self.size = size; return self
    def send(self): self.sent.append(self.condition); return self
    def first(self):
        Query.made += 1
        return copy.deepcopy(self).limit(1)
    def paged(self, size): return copy.deepcopy(self).limit(size)
Query().where("mine").limit(5).where("open")  # warns
Query().where("mine").send().where("open").limit(50).cap(20)
query = Query()
query.where("mine")
if True:
    query.where("open")  # warns
print(query.condition)
query.where("shut")
query.where(query.condition + "!")
query.paged(3)  # warns
try: query.paged(4)
except ValueError: pass
try:
    query.paged(5)  # warns
    print(query.size)
except ValueError: pass
print(query.first().first().size)`;
    const { links } = await inspect(source);
    const warned = links.filter(({ passes }) => passes.some(({ warnings }) => warnings.length > 0));
    const marked = source.split("\n").flatMap((text, index) => (text.endsWith("# warns") ? index + 1 : []));
    expect(warned.map(({ line }) => line)).toEqual(marked);
  });

  test("say what they cannot see", async () => {
    const { remarks } = await inspect(`class Reader:
    def __init__(self, source): self.source = source
    def skip(self): next(iter(self.source)); return self
Reader(n for n in range(9)).skip()
Reader(list(range(50_000))).skip()`);
    expect(remarks).toEqual([
      expect.stringContaining("inside a generator"),
      expect.stringContaining("more than 4,000"),
    ]);
  });

  test("show a change exactly when there was one, for generated graphs", async () => {
    const cases = 60;
    const { links, lines } = await inspect(`import collections, copy, random
random.seed(7)
class Plain:
    def __eq__(self, other): return type(other) is Plain and vars(self) == vars(other)
class Slotted:
    __slots__ = ("part",)
    def __eq__(self, other): return type(other) is Slotted and self.part == other.part
def grow(depth, places):
    if depth == 0: return random.choice([None, 2, 2.5, "text", "long " * 400, 10**30, b"b"])
    part = grow(depth - 1, places)
    kind = random.choice([list, collections.deque, dict, collections.OrderedDict, tuple, Plain, Slotted])
    if kind is tuple: return (part, 1)
    if kind in (Plain, Slotted):
        made = kind(); made.part = part
        places += [lambda new: setattr(made, "part", new(made.part))]
    else:
        made = kind({0: part} if issubclass(kind, dict) else [part])
        places += [lambda new: made.__setitem__(0, new(made[0]))]
    return made
changes = [lambda old: old, copy.deepcopy, lambda old: [old], lambda old: old + "!" if type(old) is str else 3]
class Holder:
    def __init__(self):
        places = []
        self.root = grow(4, places)
        edits.append(random.choice(places or [id]))
    def edit(self):
        before = copy.deepcopy(self.root)
        edits[-1](random.choice(changes))
        print(before != self.root)
edits = []
${"Holder().edit()\n".repeat(cases)}`);
    const shown = links.filter(({ name }) => name === "edit").map(({ passes }) => passes[0]!.changes.length > 0);
    expect(shown).toEqual(lines.map((line) => line === "True"));
    expect([shown.length, new Set(shown).size]).toEqual([cases, 2]);
  });
});

describe("the timeline", () => {
  const program = (step: string, finish: string) => `import asyncio
async def work(seconds): await asyncio.sleep(seconds)
class Release:
    def __init__(self): self.steps = []
    def add(self, seconds): self.steps.append(${step}); return self
    async def wait(self, seconds): await work(seconds); return self
async def main():
    release = Release().add(0.03).add(0.01)
    ${finish}
asyncio.new_event_loop().run_until_complete(main())`;

  async function stretches(source: string) {
    const { chain, links } = await inspect(source);
    const ms = (tick = Infinity) => chain.clock.findLast(({ at }) => at <= tick)?.ms ?? 0;
    const lanes = chain.lanes.filter(({ link }) => links.some(({ id, name }) => id === link && name === "add"));
    return lanes.map(({ bars }) => [ms(bars[0]!.from), ms(bars.at(-1)!.to)]);
  }

  test("has futures side by side, and queued functions as a staircase", async () => {
    const futures = program("asyncio.ensure_future(work(seconds))", "for step in release.steps: await step");
    expect(await stretches(futures)).toEqual([
      [0, 30],
      [0, 10],
    ]);
    const queue = program("lambda: work(seconds)", "for step in release.steps: await step()");
    expect(await stretches(queue)).toEqual([
      [0, 30],
      [30, 40],
    ]);
  });

  test("has a coroutine start when it is awaited, and not when it is made", async () => {
    const { rows, links, chain } = await inspect(
      program("0", "waiting = release.wait(0.01); await asyncio.sleep(0.02); await waiting"),
    );
    expect(rows).toContain(".wait(0.01) coroutine | not yet started");
    expect(links.find(({ name }) => name === "wait")!.passes[0]!.settled?.value).toBe("Release #1");
    expect(chain.lanes.at(-1)!.bars[0]!.from).toBeGreaterThan(chain.clock[0]!.at);
  });
});

describe("watching", () => {
  test("runs no property, special method or metaclass hook", async () => {
    const noisy = (names: string) =>
      names.split(" ").map((name) => `    def __${name}__(*_): print("${name}"); return 1`);
    const { lines } = await inspect(`import collections
class Meta(type):
${noisy("getattr hash eq repr instancecheck").join("\n")}
class Noisy(metaclass=Meta):
${noisy("repr str eq len bool iter getattribute sizeof").join("\n")}
    __hash__ = lambda self: print("hash") or 1
    __class__ = property(lambda self: print("class"))
class Items(list):
${noisy("iter len getitem repr sizeof").join("\n")}
class Box:
    size = property(lambda self: print("size"))
    def put(self, value): self.value = value; return self
    def give(self, value): return value
keyed = collections.OrderedDict({Noisy(): 1})
print("start")
box = Box().put(Noisy()).put(Items([1])).put(keyed).put(Noisy).put(ValueError(Noisy()))
box.give(Noisy()); box.give(Items([Noisy()]))`);
    expect(lines.at(-1)).toBe("start");
  });

  test("keeps no object alive", async () => {
    const { lines } = await inspect(`import weakref
class File:
    def __init__(self, name): self.name = name
    def touch(self): return self
    def __del__(self): print("closed", self.name)
File("a").touch().touch()
files = []
files.append(File("b"))
files = None
print("between")
last = File("c").touch(); seen = weakref.ref(last); del last
print(seen())`);
    expect(lines).toEqual(["closed a", "closed b", "between", "closed c", "None"]);
  });

  test("leaves frames, scopes and the order of evaluation as they were", async () => {
    const { lines } = await inspect(`import sys, traceback
class Base:
    def step(self, *args, **options): print(sys._getframe(1).f_code.co_name, args, options); return self
class Child(Base):
    __hidden = [1]
    def step(self, *args, **options): self.__hidden.append(2); return super().step(*args, **options)
def say(value): print(value); return value
Child().step(say("é"), *say([2]), key=say(3), **say({"more": 4})).step(n := 5)
def pauses():
    Base().step((yield 1)).step((yield 2))
first, second = pauses(), pauses()
next(first), next(second), first.send("a"), second.send("b")
print(f"{'é'.upper()=}", [word.strip() for word in " a b".split()], n, sorted(k for k in locals() if "$" in k))
match sys.version_info:
    case sys.maxsize | (3, *_): print("matched")
try: Base().step().missing(1)
except AttributeError: traceback.print_exc(file=sys.stdout)`);
    expect(lines).toContain("step ('é', 2) {'key': 3, 'more': 4}");
    expect(lines.at(-2)).toMatch(/\^{7}$/);
  });
});
