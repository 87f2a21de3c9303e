import { realpathSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { temporaryFolder } from "../server/fixtures/folder";
import { takeBuildFlags } from "./build-flags.js";
import { projectRoot } from "./project.js";

function take(args: string[], more = {}, options = {}) {
  const home = realpathSync(temporaryFolder({ "our course/site.json": "{}", "work/notes.txt": "" }));
  const env: Record<string, string> = { INIT_CWD: path.join(home, "work"), ...more };
  takeBuildFlags(["content", "base-path", "out"], options, args, env);
  return { home, env, args };
}

test("a folder is found from where npm was run, and other arguments are left", () => {
  const { home, env, args } = take(["--port", "1", "--content", "../our course/", "--out=site", "x"]);
  expect(env.RETURN_THIS_CONTENT).toBe(path.join(home, "our course"));
  expect(env.RETURN_THIS_OUT).toBe(path.join(home, "work/site"));
  expect(args).toEqual(["--port", "1", "x"]);
  expect(take(["--content", "new"], {}, { makesContent: true }).env.RETURN_THIS_CONTENT).toMatch(/new$/);
  expect(take(["--content", path.join(projectRoot, "content")]).env).not.toHaveProperty("RETURN_THIS_CONTENT");
});

test.each([
  [["--content", "our corse"], {}, /There is no folder .*our corse\. To start one/],
  [["--content", "notes.txt"], {}, /takes a folder/],
  [["--out", "notes.txt/site"], {}, /takes a folder/],
  [["--content="], {}, /needs a value/],
  [["--content", "--out", "a"], {}, /needs a value/],
  [["--out", "a", "--out", "b"], {}, /only once/],
  [["../our course"], { npm_config_content: "true" }, /Put -- before/],
])("%j is refused", (args, env, message) => {
  expect(() => take(args, env)).toThrow(message);
});
