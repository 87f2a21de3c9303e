import { CommandError } from "./command.js";

/**
 * Gives "" for the root, and otherwise the form that Next wants: "/team/course".
 * @param {string} [basePath]
 */
export function normalizeBasePath(basePath = "") {
  const segments = basePath.trim().split("/").filter(Boolean);
  if (segments.some((segment) => !/^[\w.~-]+$/.test(segment) || /^\.+$/.test(segment))) {
    throw new CommandError(`--base-path or BASE_PATH must be a path such as /team/course, not "${basePath}".`);
  }
  return segments.map((segment) => `/${segment}`).join("");
}
