import { expect, test } from "vitest";
import { importSpecifiers } from "./imports";

test("a call of from() is no import", () => {
  const text = `import { z } from "zod"; Array.from("abc"); db.from ("users"); import("./a"); require("./b");`;
  expect(importSpecifiers(text)).toEqual(["zod", "./a", "./b"]);
});
