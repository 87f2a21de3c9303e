import { readdirSync } from "node:fs";
import path from "node:path";
import { describe, test } from "vitest";
import { checkFixture } from "./testing/fixtures";

const fixtures = path.join(import.meta.dirname, "fixtures");

describe.each(readdirSync(fixtures))("%s", (name) => {
  const folder = path.join(fixtures, name);
  test.each(readdirSync(folder))("%s", (fixture) => checkFixture(path.join(folder, fixture)));
});
