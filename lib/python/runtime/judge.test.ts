import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { eventsOf } from "../../report/chain/events";
import { linesOf, runPython } from "../testing/programs";

const judge = readFileSync(new URL("fixtures/judge.py", import.meta.url), "utf8");

test("a row shows each change that an independent judge finds, or says that it could not see everything", async () => {
  // Each case has a link of its own, since only a link's first passes are recorded.
  const main = `from judge import waiting\n${"if holder := next(waiting, None): holder.judge()\n".repeat(140)}`;
  const run = await runPython({ "main.py": main, "judge.py": judge });
  expect(run.ending).toEqual({ how: "finished" });
  const records = eventsOf(run.trace, "link").filter(({ link }) => run.sites.links[link]!.name === "judge");
  const verdicts = linesOf(run);
  expect([records.length, verdicts.length < 140]).toEqual([verdicts.length, true]);

  // The judge itself can tell the two apart.
  expect(verdicts.filter((verdict) => !/(kept False|edited True)$/.test(verdict))).toEqual([]);
  const wrong = verdicts.filter((verdict, index) => {
    const { changes, unseen } = records[index]!;
    return verdict.endsWith("True") ? changes.length === 0 && !unseen : changes.length > 0;
  });
  expect(wrong).toEqual([]);

  // A subclass's own fields are shown, whatever its base hides.
  const ownFields = records.filter(({ changes }) => changes.some(({ path }) => path === "part.steps"));
  expect(ownFields).toHaveLength(33);
});
