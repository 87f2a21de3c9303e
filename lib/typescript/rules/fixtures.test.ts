import { readdirSync } from "node:fs";
import path from "node:path";
import { describe, test } from "vitest";
import { rules } from ".";
import { checkFixture } from "./testing/fixtures";

describe.each([...rules.map(({ name }) => name), "libraries"])("%s", (name) => {
  const folder = path.join(import.meta.dirname, "fixtures", name);
  test.each(readdirSync(folder))("%s", (fixture) => checkFixture(path.join(folder, fixture)));
});
