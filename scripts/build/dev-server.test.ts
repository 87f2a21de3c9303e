import { expect, test } from "vitest";
import { splitNextFlags } from "./dev-server";

test("dev hands Next its own flags, with their values", () => {
  expect(splitNextFlags(["-p", "0", "--experimental-https-key", "a.pem", "--turbo", "--prot", "1"])).toEqual([
    ["-p", "0", "--prot", "1"],
    ["--experimental-https-key", "a.pem", "--turbo"],
  ]);
});
