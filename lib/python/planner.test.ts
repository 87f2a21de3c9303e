import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { nodePythonChecker } from "../engine/node/python";
import { pyrightFile } from "./node/scripts";
import { createPlanner } from "./planner";
import { cutParserScript } from "./pyright/parser-script";
import { filesOf } from "./testing/programs";

test("the parser alone is small, and finds the links that the checker does, in broken code too", () => {
  const script = cutParserScript(readFileSync(pyrightFile, "utf8"));
  expect(script.length).toBeLessThan(500_000);
  const planner = createPlanner(runInNewContext(script));
  for (const ending of ["", "def (:", "f'{a.b().c()!r:>{d.e()}}'", "'unclosed"]) {
    const files = filesOf(`print("é".upper().split())\n${ending}`);
    const { sites } = planner.plan(files);
    expect(sites.links.slice(0, 2).map(({ name }) => name)).toEqual(["upper", "split"]);
    expect(sites).toEqual(nodePythonChecker().analyze(files).sites);
  }
});
