import type { ESLint, Linter } from "eslint";

declare const plugin: ESLint.Plugin & { configs: Record<"recommended" | "javascript", Linter.Config> };
export = plugin;
