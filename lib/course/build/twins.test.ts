import { expect, test } from "vitest";
import { check, lesson, withProse, writeSite } from "./fixtures/small-site";

async function checkTwin(source: string | Uint8Array, others = {}) {
  const twin = { [`${lesson}/python.mdx`]: '<Python file="my-twin.py" />\n', [`${lesson}/my-twin.py`]: source };
  const { faults, pages } = await check(writeSite({ ...twin, ...others }), ["first"]);
  return { faults: faults.map((fault) => fault.replace(`${lesson}/`, "")), page: pages[0]?.page };
}

const fault = (line: number, words: string) =>
  expect.stringMatching(new RegExp(`^my-twin.py:${line}: .*${words}`, "s"));

test("declared mistakes pass and are recorded, however the file was saved", async () => {
  const source = `def fail(text: str) -> None:
    # @error reportAttributeAccessIssue no such method
    text.shout()
# @error only a reason
count: int = "1"
# @error reportArgumentType
# @raises AttributeError

fail(1)`;
  const { faults, page } = await checkTwin(Buffer.from(`\uFEFF${source.replaceAll("\n", "\r\n")}`, "utf16le"));
  const { id, types, run } = page!.examples["my-twin.py"]!;
  expect([faults, id]).toEqual([[], "lessons/first/my-twin.py"]);
  expect(types.problems.map(({ line, declared }) => declared && line)).toEqual([3, 5, 9]);
  expect(run.chain.chains[0]!.rows[0]!.passes[0]!.outcome).toBe("threw");
});

test("a mistake must be declared", async () => {
  expect((await checkTwin('print("before")\n"text".shout()\n\nx = 1\n# ^?')).faults).toEqual([
    fault(2, "# @error reportAttributeAccessIssue"),
    fault(5, "points at nothing"),
    fault(2, "# @raises AttributeError"),
  ]);
});

test("a declaration must come true", async () => {
  const source = "# @error\nprint(1)\n# @warns prefer-self-return\nprint(2)\n# @raises KeyError\nint('x')";
  expect((await checkTwin(source)).faults).toEqual([
    fault(1, "does not happen"),
    fault(3, "does not happen"),
    fault(5, "does not happen"),
    fault(6, "Uncaught ValueError"),
  ]);
});

test("a twin that was written for Python 3.11's checker still passes", async () => {
  const source = `class Query:
    # @error reportUndefinedVariable
    def limit(self) -> Query: ...`;
  expect((await checkTwin(source)).faults).toEqual([]);
  expect((await checkTwin("# @error\n# @raises SyntaxError\nprint(1 +)")).faults).toEqual([]);
});

test("a twin can import a file beside it", async () => {
  const { faults, page } = await checkTwin("from rates import vat\nprint(vat)", { [`${lesson}/rates.py`]: "vat = 20" });
  expect([faults, page!.examples["my-twin.py"]!.run.lines[0]!.text]).toEqual([[], "20"]);
});

test("python.mdx can name the example that it follows", async () => {
  const following = (name: string) => ({ [`${lesson}/python.mdx`]: `---\nfollows: ${name}\n---\n\nNo code.\n` });
  expect((await checkTwin("", following("main.ts"))).page!.twin!.follows).toBe("main.ts");
  expect(
    (await checkTwin("", { ...following("main.ts"), [`${lesson}/lesson.mdx`]: withProse("None.") })).faults,
  ).toEqual([expect.stringMatching(/^python.mdx:2: .*main\.ts/)]);
});
