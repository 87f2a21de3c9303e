import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { programOf, reviewPaste } from "./review";

/** Pastes into an empty file, or between two texts. */
function paste(name: string, text: string, [before, after] = ["", ""]) {
  const found = reviewPaste({ name, text: before + text + after }, before.length, before.length + text.length);
  return "text" in found ? found.text : found;
}

test.each([
  ["a fence", "```ts\nrun();\n```", "run();\n"],
  [
    "a chat's answer",
    "Here's `it`:\n\n```bash\nnpm i zod\n```\n1. Then:\n   ```ts\n   a();\n     b();\n   ```\nDone!\n~~~js\nc();\n~~~\n",
    "a();\n  b();\n\nc();\n",
  ],
  ["only the closing fence", "run();\n```\n", "run();\n"],
  ["only the opening fence", "```typescript title=a.ts\nrun(`x`);", "run(`x`);\n"],
  ["curly quotes", "f(“a”, ‘b’, “”, ” “, `${“c”}`);", 'f("a", \'b\', "", " ", `${"c"}`);'],
  ["quotes within quotes", 'f(‘it’s’, “say “hi””, “say "hi"”);', 'f(\'it’s\', "say “hi”", "say \\"hi\\"");'],
  ["one curly end", 'f("a”);\ng(“b", "c");', 'f("a");\ng("b", "c");'],
  ["a blog's signs", "f(…rest,\u00A0a – 1)\u200B;", "f(...rest, a - 1);"],
  ["Node's prompts", "> const a = [\n... 1]\nundefined\n> a\n[ 1 ]", "const a = [\n1]\n// undefined\na\n// [ 1 ]"],
  [
    "prompts whose statements would run together",
    "> const a = 1\nundefined\n> [a].map(\n... (n) => n)\n[ 1 ]\n> (5).toFixed()\n> // Done",
    "const a = 1\n// undefined\n;[a].map(\n(n) => n)\n// [ 1 ]\n;(5).toFixed()\n// Done",
  ],
])("TypeScript with %s is tidied", (_, text, tidied) => {
  expect(paste("main.ts", text)).toBe(tidied);
});

test.each([
  [
    "prompts",
    ">>> def f():\n...     return 1\n...\n>>> print(f())\n1\n>>> ",
    "def f():\n    return 1\n\nprint(f())\n# 1\n",
  ],
  [
    "a greeting and a traceback",
    "$ python3\nPython 3.12.1\n>>> 1/0\nTraceback:\n  ...\nZeroDivisionError",
    "1/0\n# Traceback:\n#   ...\n# ZeroDivisionError",
  ],
  ["a fenced session", "```pycon\n>>>\u00A0print(“a”)\na\n```", 'print("a")\n# a\n'],
  ["IPython's prompts", "In [1]: if a:\n   ...:     b\nOut[1]: 2", "if a:\n    b\n# Out[1]: 2"],
  ["non-breaking spaces", "if a:\n\u00A0\u00A0b = '\u00A0'", "if a:\n  b = '\u00A0'"],
  ["a curly docstring", "“””It’s\nthis.”””\nf”{a[‘k’]}”", '"""It’s\nthis."""\nf"{a[\'k\']}"'],
  ["indentation throughout", "    if a:\n        b\n", "if a:\n    b\n"],
])("Python with %s is tidied", (_, text, tidied) => {
  expect(paste("main.py", text)).toBe(tidied);
});

test.each([
  ["main.ts", "f(\"“a”\", '’', `‘b’ ${1} “c”`, /[“”]/g, a / 2, '“'); // “d”\n/*\n```ts\n“e”\n```\n*/"],
  ["main.ts", "const\u00A0a = b\n>>> 0;\nconst c = a\n> 1;"],
  ["main.ts", "const script = `\ndef f():\n    print(1)\n`;"],
  ["main.ts", "if (a) /“x”/.test(b);\nclass A {\n  #b = 1;\n  print(c) {\n  }\n}"],
  ["main.py", 'def f():\n    """\n    >>> f()\n    “a”\n    ```\n    """\n    ...\n# ‘b’'],
  ["main.py", `f"{a.replace("’", "'")}" + f'{{“b”}}'`],
  ["main.py", "script = '''\nconst a = () => 1;\n'''"],
  ["main.py", '# A note\n    # and another\nf"{a["k"]} “b”"'],
])("valid code in %s is left alone: %j", (name, text) => {
  expect(paste(name, text)).toBe(text);
});

test("so is every program of the course, and each is noticed in the other language's draft", () => {
  const names = readdirSync("content", { recursive: true, encoding: "utf8" }).filter((name) => /\.(ts|py)$/.test(name));
  const misjudged = names.filter((name) => {
    const text = readFileSync(`content/${name}`, "utf8");
    return paste(name, text) !== text || typeof paste(name.endsWith(".py") ? "a.ts" : "a.py", text) === "string";
  });
  expect([names.length > 100, misjudged]).toEqual([true, []]);
});

test.each([
  ["a.ts", 'f("', '");'],
  ["a.ts", "// ", ""],
  ["a.py", '"""\n', '\n"""'],
])("words pasted into a string or a comment are left alone", (name, before, after) => {
  expect(paste(name, ">>> “a”", [before, after])).toBe(">>> “a”");
});

test.each([
  ["main.ts", ">>> sorted([2, 1])\n[1, 2]", "python"],
  ["main.ts", "```python\na = 1\n```", "python"],
  ["main.ts", 'print("a b".split())', "python"],
  ["main.py", "[1].map((n) => n * 2)", "typescript"],
])("in %s, %j is noticed as %s", (name, text, otherLanguage) => {
  expect(paste(name, text)).toEqual({ otherLanguage });
});

test("a paste that is moved to its own draft is tidied and split", () => {
  expect(programOf("```py\n# @filename: a.py\nb = “c”\n# @filename: main.py\nimport a\n```", "python")).toEqual([
    { name: "main.py", text: "import a\n" },
    { name: "a.py", text: 'b = "c"\n' },
  ]);
});
