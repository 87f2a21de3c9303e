import { createRequire } from "node:module";
import js from "@eslint/js";
import reactHooks from "eslint-plugin-react-hooks";
import tseslint from "typescript-eslint";
import { buildPlugin } from "./eslint-plugin/build.js";
import { layoutPlugin } from "./scripts/lint/layout.js";

const returnThis = createRequire(import.meta.url)(await buildPlugin());

export default tseslint.config(
  {
    ignores: [
      ".next",
      ".generated",
      ".cache",
      "out",
      "ready-made",
      "public",
      "test-results",
      "next-env.d.ts",
      "**/node_modules",
      "**/dist",
    ],
  },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      // The type checker finds undefined names, in JavaScript files too.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{app,components,lib}/**/*.{ts,tsx,js}"],
    ignores: ["**/*.test.ts", "**/{fixtures,testing}/**"],
    plugins: { layout: layoutPlugin },
    rules: { "layout/order": "error", "layout/page": "error" },
  },
  {
    ...returnThis.configs.recommended,
    // What tsconfig.json covers. The content check runs the rules on the examples.
    files: ["{app,components,lib,scripts,eslint-plugin/src}/**/*.{ts,tsx}"],
    ignores: ["**/*.test.ts", "**/fixtures/**"],
    languageOptions: { parserOptions: { project: true, tsconfigRootDir: import.meta.dirname } },
  },
  { files: ["app/**", "components/**"], ...reactHooks.configs.flat.recommended },
  {
    // Examples and fixtures name values only to show their types, and make mistakes on purpose.
    files: ["content/**", "**/fixtures/**"],
    rules: {
      "prefer-const": "off",
      "no-sparse-arrays": "off",
      "no-useless-assignment": "off",
      "no-unsafe-optional-chaining": "off",
      "@typescript-eslint/ban-ts-comment": ["error", { "ts-expect-error": false }],
      "@typescript-eslint/no-explicit-any": ["error", { ignoreRestArgs: true }],
      "@typescript-eslint/no-non-null-asserted-optional-chain": "off",
      "@typescript-eslint/no-namespace": "off",
      "@typescript-eslint/no-this-alias": "off",
      "@typescript-eslint/no-unused-expressions": "off",
      "@typescript-eslint/no-unused-vars": "off",
    },
  },
  {
    // These are answers that readers might write, and bugs that projects shipped.
    files: ["content/**/exercise/{right,wrong}*.ts", "e2e/hosting/databases/fixtures/shipped/*.ts"],
    rules: { "@typescript-eslint/no-explicit-any": "off" },
  },
);
