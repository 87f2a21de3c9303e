import { expect, test } from "vitest";
import { program } from "../../engine/fixtures/programs";
import { recorder } from "./fixtures/examples";
import { showPanels } from "./show-panels";

test("a link that ran unwatched is not said not to have run", async () => {
  const { types, run } = await recorder.example(
    program('Array.prototype.join = () => "";\n[1].map(String);\nif (Math.random() > 1) "a".trim();'),
  );
  const shown = showPanels(types, run).join("\n");
  expect(shown).toMatch(/\.map\(String\).*\[ran, but was not recorded\]/);
  expect(shown).toMatch(/\.trim\(\).*\[not run\]/);
  expect(shown).toContain("The trace was cut where the program replaced a built-in");
});
