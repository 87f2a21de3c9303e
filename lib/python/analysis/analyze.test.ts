import { expect, test } from "vitest";
import { nodePython } from "../../engine/node/languages";
import { filesOf, type Program } from "../testing/programs";

const analyze = (program: Program) => nodePython().analyze(filesOf(program));

test("# ^? gives the type of names that are read and names that are bound", async () => {
  const { queries, problems } = await analyze(`from typing import Self, reveal_type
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
"""`);
  expect(problems).toEqual([]);
  expect(queries.map(({ commentLine, text }) => `${commentLine} ${text}`)).toEqual([
    "4 text: str",
    "6 last: list[str]",
    "8 self: Self@Query",
    "11 query: Admin",
    "12 where: (text: str) -> Admin",
    "14 letter: str",
    "15 letter.upper(): str",
    "16 letter: str",
    "18 size: (value: int | str) -> int",
    "20 value: str",
    "22 word: str",
    "25 name: str | None",
  ]);
});

test("# ^? has no answer under a symbol, a keyword or unreachable code", async () => {
  const { queries } = await analyze(`import sys
count = 1
#     ^?
if count: pass
#         ^?
if sys.version_info < (3, 0):
    print(count)
    #     ^?`);
  expect(queries.map(({ text }) => text)).toEqual(["", "", ""]);
});

test("links, inlays and declarations have types, across files and in code that never runs", async () => {
  const { sites, linkTypes, inlays, declarations, problems } = await analyze({
    "main.py": `import json, requests
from box import Box
def unused():
    return (
        Box(1)
        .map(str)
        .value.split()
    )
names: list[str] = json.loads("[]").copy()
names += ["a"]`,
    "box.py": `from collections.abc import Callable
class Box[T]:
    def __init__(self, value: T):
        self.value = value
    def map[U](self, change: Callable[[T], U]) -> Box[U]:
        return Box(change(self.value))`,
  });
  expect(sites.links.map(({ code }, id) => `${code}: ${linkTypes[id]!.text}`)).toEqual([
    ".map(str): Box[str]",
    ".value: str",
    ".split(): list[str]",
    ".copy(): Any",
    '+= ["a"]: list[str]',
  ]);
  expect(inlays.map(({ line, text }) => `${line} ${text}`).sort()).toEqual(["6 Box[str]", "7 list[str]"]);
  expect(declarations.map(({ text }) => text)).toEqual([
    "def unused() -> list[str]",
    "names: list[str]",
    "class Box[T]:\n    def __init__(self, value: T) -> None\n    value: T\n    def map(self, change: (T) -> U) -> Box[U]",
  ]);
  expect(problems).toMatchObject([
    { code: "reportMissingImports", line: 1, message: expect.stringContaining("typing_extensions") },
  ]);
});

test("a file that has gone can no longer be imported, and a broken one has a syntax problem", async () => {
  const { problems } = await analyze("import box\nprint((1,");
  expect(problems.map(({ code }) => code)).toEqual(expect.arrayContaining(["reportMissingImports", "syntax"]));
});

test("the editor gets hovers, completions and signatures", async () => {
  const text = `class Query:
    def order_by(self, column: str, descending: bool = False):
        """Sorts by one_column."""
        return self
Query().order_by("a", True).`;
  const { assist } = nodePython();
  const place = (offset: number) => [filesOf(text), "main.py", offset] as const;
  const start = text.lastIndexOf("order_by");
  expect(await assist.hover(...place(start + 2))).toEqual({
    code: expect.stringMatching(/def order_by\(\s*column: str/),
    documentation: "Sorts by one_column.",
    start,
    end: start + "order_by".length,
  });
  expect(await assist.completions(...place(text.length))).toContainEqual(
    expect.objectContaining({ name: "order_by", kind: "method" }),
  );
  expect(await assist.completionDetails(...place(text.length), "order_by")).toMatchObject({
    code: expect.stringContaining("descending"),
    documentation: "Sorts by one_column.",
  });
  expect(await assist.signatureHelp(...place(text.lastIndexOf("True")))).toMatchObject({
    signatures: [{ parameters: ["column: str", "descending: bool = False"] }],
    activeParameter: 1,
  });
});
