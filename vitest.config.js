import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{lib,scripts,content}/**/*.test.ts"],
    // Many tests compile and run real programs; the limit only catches a hang.
    testTimeout: 180_000,
    hookTimeout: 180_000,
  },
});
