import type { Files } from "../../program/files";

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isName(value: unknown): value is string {
  return typeof value === "string" && value !== "";
}

/** Milliseconds since 1970, within what a Date can hold. */
export function isTime(value: unknown): value is number {
  return typeof value === "number" && value >= 0 && value <= 8.64e15;
}

/** Size is not checked: a draft past the limits is still the reader's work. */
export function isFiles(value: unknown): value is Files {
  return (
    Array.isArray(value) &&
    value.length > 0 &&
    value.every((file) => isObject(file) && isName(file.name) && typeof file.text === "string") &&
    new Set(value.map((file: { name: string }) => file.name)).size === value.length
  );
}
