import { limits } from "../../program/limits";
import { decodeText } from "../../program/decode-text";
import { type Answer, isAnswer } from "./answers";
import { isDraft, type Draft } from "./drafts";
import { isPreference, type Preferences } from "./preferences";
import { isVisit, type Visit } from "./progress";
import { isSetAsideVersion, type SetAsideVersion } from "./set-aside";
import { isName, isObject, isTime } from "./shapes";

const format = "return-this-progress";
const version = 2;

// Slugs and ids are values, never keys, so no name in a file can reach a prototype.
export interface ProgressFile {
  exportedAt?: number;
  read: string[];
  solved: string[];
  passed: { slug: string; fingerprint: string }[];
  answers: (Answer & { id: string })[];
  lastVisit?: Visit;
  preferences: Partial<Preferences>;
  drafts: (Draft & { id: string })[];
  setAside: (SetAsideVersion & { id: string })[];
}

const hasId = (value: unknown) => isObject(value) && isName(value.id);
const listOf = (isItem: (item: unknown) => boolean) => (value: unknown) => Array.isArray(value) && value.every(isItem);

const sections: Record<keyof ProgressFile, (value: unknown) => boolean> = {
  exportedAt: (value) => value === undefined || isTime(value),
  read: listOf(isName),
  solved: listOf(isName),
  passed: listOf((item) => isObject(item) && isName(item.slug) && isName(item.fingerprint)),
  answers: listOf((item) => hasId(item) && isAnswer(item)),
  lastVisit: (value) => value === undefined || isVisit(value),
  preferences: (value) =>
    isObject(value) &&
    Object.entries(isPreference).every(([name, isValid]) => value[name] === undefined || isValid(value[name])),
  drafts: listOf((item) => hasId(item) && isDraft(item)),
  setAside: listOf((item) => hasId(item) && isSetAsideVersion(item)),
};

export function formatProgressFile(contents: ProgressFile): string {
  return `${JSON.stringify({ format, version, ...contents }, null, 2)}\n`;
}

/** Checks the whole file, and throws an Error that says what is wrong with it. */
export function parseProgressFile(bytes: Uint8Array, fileName: string): ProgressFile {
  if (bytes.length > limits.progressFileBytes) {
    throw new Error(`${fileName} is too large: the limit for a progress file is ${limits.progressFileBytes / 1e6} MB.`);
  }
  const text = decodeText(bytes, fileName);
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    throw new Error(`${fileName} is not valid JSON. It may be cut short, or not a progress file.`);
  }
  if (!isObject(data) || data.format !== format)
    throw new Error(`${fileName} is not a progress file from this course.`);
  if (typeof data.version === "number" && data.version > version) {
    throw new Error(`${fileName} was exported by a newer version of this site. Reload the page and try again.`);
  }
  const damaged = (part: string) => new Error(`${fileName} is damaged: "${part}" is missing or has the wrong form.`);
  if (data.version === 1) Object.assign(data, { passed: [], answers: [] });
  else if (data.version !== version) throw damaged("version");
  for (const [name, isValid] of Object.entries(sections)) {
    if (!isValid(data[name])) throw damaged(name);
  }
  return data as unknown as ProgressFile;
}

/** One byte past the limit is enough to be refused, so a huge file is never read whole. */
export async function bytesOf(file: Blob): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, limits.progressFileBytes + 1).arrayBuffer());
}
