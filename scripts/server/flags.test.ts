import { expect, test } from "vitest";
import manifest from "../../package.json";
import { normalizeBasePath } from "./base-path.js";
import { nodeVersionProblem } from "./command.js";
import { parseFlags } from "./flags.js";

test("flags have defaults, and take a value either way", () => {
  expect(parseFlags([], "serve")).toEqual({ port: 3000, host: "127.0.0.1", help: false });
  expect(parseFlags(["--port", "65535", "--host=::1", "-h"], "serve")).toEqual({
    port: 65535,
    host: "::1",
    help: true,
  });
});

test.each(["--port", "--port=", "--port=65536", "--port=8e3", "--port=-1", "--host=", "--prot=80", "4000"])(
  "%s is refused, with the usage",
  (argument) => {
    expect(() => parseFlags([argument], "serve")).toThrow(/.\n\nUsage: serve /);
  },
);

test("an old Node is told the version in package.json", () => {
  const minimum = manifest.engines.node.replace(">=", "");
  for (const old of ["18.20.4", "20.8.1"]) expect(nodeVersionProblem(old)).toContain(`Node ${minimum} or later`);
  for (const current of [`${minimum}.0.0`, "22.0.0", "20.9.0"]) expect(nodeVersionProblem(current)).toBeUndefined();
});

test("a base path is normalized or refused", () => {
  expect([undefined, "/", "team/", "/a/v1.2/"].map(normalizeBasePath)).toEqual(["", "", "/team", "/a/v1.2"]);
  for (const wrong of ["https://host/a", "/a b", "/../a"]) expect(() => normalizeBasePath(wrong)).toThrow(/BASE_PATH/);
});
