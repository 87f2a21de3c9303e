import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

/** These replace globals, or look at a module's first moments. */
const alone = ["lib/reader/storage/**/*.test.ts", "scripts/setup/browser.test.ts"];

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    // Many tests compile and run real programs; the limit only catches a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    projects: [
      // Files share their worker's modules, and with them one warm compiler.
      {
        extends: true,
        test: {
          name: "shared",
          include: ["{lib,scripts,content,eslint-plugin}/**/*.test.ts"],
          exclude: [...alone, "**/node_modules/**"],
          isolate: false,
        },
      },
      { extends: true, test: { name: "alone", include: alone } },
    ],
  },
});
