import { fingerprint } from "../../program/fingerprint";

export const recordVersion = 1;

// Copies of the course on one host share its localStorage, so the sub-path is part of every key.
export const keyPrefix = `return-this:${process.env.NEXT_PUBLIC_BASE_PATH ?? ""}:`;

const problems = {
  blocked:
    "This browser is blocking storage, so your work cannot be saved. It lasts until you close or reload this tab.",
  full: "This browser's storage is full, so your work cannot be saved. It lasts until you close or reload this tab.",
  newer:
    "Some work here was saved by a newer version of this site, so changes to it cannot be saved. Reload the page to get that version.",
  damaged:
    "Some stored work is damaged, and that part cannot be saved or restored. A copy of it was kept, and new work is saved as usual.",
};
type Cause = keyof typeof problems;

/** Changes that storage did not take, which reads see first. A null text is a removal. */
const unsaved = new Map<string, { text: string | null; cause: Cause }>();
/** The stored text that this tab last read or wrote. Any other text is another tab's. */
const seen = new Map<string, string | null>();
const noticed = new Set<Cause>();
const listeners = new Set<() => void>();
let batching = false;

/** Calls the listener after a change in this tab or another. Returns the function that stops it. */
export function subscribe(listener: () => void): () => void {
  const onChange = () => listener();
  const onStorage = ({ key }: StorageEvent) => {
    if (key === null || key.startsWith(keyPrefix)) listener();
  };
  listeners.add(onChange);
  window.addEventListener("storage", onStorage);
  // A page in the back/forward cache misses storage events.
  window.addEventListener("pageshow", onChange);
  return () => {
    listeners.delete(onChange);
    window.removeEventListener("storage", onStorage);
    window.removeEventListener("pageshow", onChange);
  };
}

/** Says why work cannot be saved, if it cannot. */
export function storageProblem(): string | undefined {
  // Blocked storage shows only when it is touched.
  storedText(keyPrefix);
  const causes = new Set([...noticed, ...Array.from(unsaved.values(), ({ cause }) => cause)]);
  const worst = (["blocked", "full", "newer", "damaged"] as const).find((cause) => causes.has(cause));
  return worst && problems[worst];
}

/** Makes many changes, and tells the listeners once. */
export function batch<T>(change: () => T): T {
  if (batching) return change();
  batching = true;
  try {
    return change();
  } finally {
    batching = false;
    retryUnsaved();
    notify();
  }
}

function notify(): void {
  if (!batching) for (const listener of [...listeners]) listener();
}

function notice(cause: Cause): void {
  if (noticed.has(cause)) return;
  noticed.add(cause);
  // Reads happen while React renders, when listeners must not run.
  queueMicrotask(notify);
}

function access<T>(read: (storage: Storage) => T): T | undefined {
  if (typeof window === "undefined") return undefined;
  try {
    return read(window.localStorage);
  } catch {
    notice("blocked");
  }
}

function storedText(key: string): string | null {
  return access((storage) => storage.getItem(key)) ?? null;
}

/** Returns why storage refused the change, if it did. */
function put(key: string, text: string | null): Cause | undefined {
  try {
    if (text === null) window.localStorage.removeItem(key);
    else window.localStorage.setItem(key, text);
    seen.set(key, text);
    unsaved.delete(key);
  } catch (error) {
    return (error as Error).name === "QuotaExceededError" ? "full" : "blocked";
  }
}

/** Room may have been made since. A record that another tab has written meanwhile is left alone. */
function retryUnsaved(): void {
  for (const [key, { text, cause }] of unsaved) {
    if (cause === "full" && storedText(key) === (seen.get(key) ?? null)) put(key, text);
  }
}

type Parsed<T> = { text: string; value?: T; fault?: "newer" | "damaged" };

/** The records of one kind, each under a key of its own. Reads give the same object until the record changes. */
export class Records<T> {
  readonly #prefix: string;
  readonly #isValid: (value: unknown) => value is T;
  readonly #parsed = new Map<string, Parsed<T>>();
  readonly #unreadable = new Set<string>();

  constructor(kind: string, isValid: (value: unknown) => value is T) {
    this.#prefix = `${keyPrefix}${kind}:`;
    this.#isValid = isValid;
  }

  /** Reads a record to show it: from now on, this tab may replace it. */
  read(name: string): T | undefined {
    const key = this.#prefix + name;
    if (!unsaved.has(key)) seen.set(key, storedText(key));
    return this.peek(name);
  }

  peek(name: string): T | undefined {
    const key = this.#prefix + name;
    const held = unsaved.get(key);
    if (!held) return this.#stored(key).value;
    return held.text === null ? undefined : this.#parse(key, held.text).value;
  }

  /** Whether storage refused the record's last change, which then lasts only as long as this tab. */
  isUnsaved(name: string): boolean {
    return unsaved.has(this.#prefix + name);
  }

  /** Whether this tab has found the record damaged, or of a newer version. */
  wasUnreadable(name: string): boolean {
    this.peek(name);
    return this.#unreadable.has(this.#prefix + name);
  }

  /** Every record whose name starts with `start`, in the order of their names. */
  entries(start = ""): [name: string, value: T][] {
    const keys = new Set([...(access(Object.keys) ?? []), ...unsaved.keys()]);
    return [...keys]
      .filter((key) => key.startsWith(this.#prefix + start))
      .sort()
      .flatMap((key): [string, T][] => {
        const name = key.slice(this.#prefix.length);
        const value = this.peek(name);
        return value === undefined ? [] : [[name, value]];
      });
  }

  /**
   * Saves a record, or removes it for `undefined`, and says whether storage took the change.
   * `rescue` is given a stored value that this tab has not seen, which stays in place unless it returns true.
   */
  write(name: string, value: T | undefined, rescue?: (unseen: T) => boolean): boolean {
    const key = this.#prefix + name;
    const text = value === undefined ? null : JSON.stringify({ version: recordVersion, value });
    return batch(() => {
      const cause = this.#makeWay(key, rescue) ?? put(key, text);
      if (cause) unsaved.set(key, { text, cause });
      return !cause;
    });
  }

  /** Says why what is stored cannot be replaced, if it cannot. */
  #makeWay(key: string, rescue?: (unseen: T) => boolean): Cause | undefined {
    const { text = null, value, fault } = this.#stored(key);
    if (fault) {
      seen.delete(key);
      return fault === "newer" ? "newer" : "full";
    }
    if (rescue && value !== undefined && text !== seen.get(key) && !rescue(value)) return "full";
    seen.set(key, text);
  }

  /** What storage holds. A fault means that it cannot be read, and has to stay where it is. */
  #stored(key: string): Partial<Parsed<T>> {
    const text = storedText(key);
    if (text === null) return {};
    const parsed = this.#parse(key, text);
    if (!parsed.fault) return parsed;
    notice(parsed.fault);
    this.#unreadable.add(key);
    if (parsed.fault === "damaged") {
      const copy = `${keyPrefix}damaged:${key.slice(keyPrefix.length)}:${fingerprint(text)}`;
      if (!put(copy, text)) {
        access((storage) => storage.removeItem(key));
        return {};
      }
    }
    return parsed;
  }

  #parse(key: string, text: string): Parsed<T> {
    let parsed = this.#parsed.get(key);
    if (parsed?.text === text) return parsed;
    parsed = { text, fault: "damaged" };
    try {
      const { version, value } = JSON.parse(text) as { version: unknown; value: unknown };
      if (typeof version === "number" && version > recordVersion) parsed = { text, fault: "newer" };
      else if (version === recordVersion && this.#isValid(value)) parsed = { text, value };
    } catch {
      // Text that is no JSON object is damaged too.
    }
    this.#parsed.set(key, parsed);
    return parsed;
  }
}
