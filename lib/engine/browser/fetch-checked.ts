import { basePath } from "./base-path";
import { checksum, emptyChecksum } from "./checksum";
import { fetchPacked, isWorthPacking } from "./fetch-packed";

/** What the build says of a file. */
export interface Expected {
  bytes: number;
  checksum: number;
}

/** The host answered, but with something other than the file. */
export class WrongDownload extends Error {}

const signIn = "If your sign-in has expired, sign in again in another tab";

export async function fetchOk(url: string, init?: RequestInit, request = fetchPlain): Promise<Response> {
  const response = await request(url, init).catch(async () => {
    // A redirect to a sign-in page on another host fails just as a lost connection does.
    const probe = await fetch(url, { method: "HEAD", redirect: "manual" }).catch(() => undefined);
    const isRedirect = probe?.type === "opaqueredirect";
    throw new Error(isRedirect ? `the server redirected the request. ${signIn}` : "the server could not be reached");
  });
  const { ok, status } = response;
  // A private S3 bucket answers 403 for a file that it lacks. A refusal of the reader covers the site's front page too.
  if (status === 404 || (status === 403 && (await isFrontPageOpen())))
    throw new Error("the server no longer has it. Reloading the page may help");
  if (!ok) throw new Error(`the server answered ${status}${status === 401 || status === 403 ? `. ${signIn}` : ""}`);
  return response;
}

async function isFrontPageOpen(): Promise<boolean> {
  const probe = await fetch(`${basePath}/`, { method: "HEAD", cache: "no-store", redirect: "manual" }).catch(
    () => undefined,
  );
  return probe?.ok ?? false;
}

function fetchPlain(url: string, init?: RequestInit): Promise<Response> {
  return fetch(url, init);
}

/**
 * Gives `read` a file's bytes as they arrive, so that it need not wait for the check. The stream fails in place of
 * ending if they were not the expected ones, and so nothing that is read from it can be used.
 */
export async function fetchChecked<T>(
  url: string,
  expected: Expected,
  read: (body: ReadableStream<Uint8Array>) => Promise<T>,
  onBytes: (received: number) => void,
): Promise<T> {
  async function attempt(cache: RequestCache): Promise<T> {
    // A service worker does the unpacking for its pages. The development server has no packed copies.
    const isPacked =
      process.env.NODE_ENV !== "development" && isWorthPacking(url, expected.bytes) && !isServedByWorker();
    const { body } = await fetchOk(url, { cache }, isPacked ? fetchPacked : fetchPlain);
    let [received, sum, hasEnded] = [0, emptyChecksum, false];
    let fault: WrongDownload | undefined;
    const check = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller) {
        if (received === 0 && /^\s*</.test(new TextDecoder().decode(chunk.subarray(0, 200))))
          throw (fault = new WrongDownload(`the server sent a web page in its place. ${signIn}`));
        controller.enqueue(chunk);
        sum = checksum(chunk, sum);
        onBytes((received += chunk.length));
      },
      flush() {
        hasEnded = true;
        if (received !== expected.bytes)
          throw (fault = new WrongDownload(`the server sent ${received} bytes, and the file has ${expected.bytes}`));
        if (sum !== expected.checksum) throw (fault = new WrongDownload("the file was altered on its way here"));
      },
    });
    // Browsers put an error of their own in place of the stream's.
    return read((body ?? new Blob().stream()).pipeThrough(check)).catch((error: unknown) => {
      throw fault ?? (hasEnded ? error : new WrongDownload("the download broke off, or was damaged"));
    });
  }
  // The browser may have kept the wrong answer, and would give it again for as long as the host's headers allow.
  return attempt("default").catch((error: unknown) =>
    error instanceof WrongDownload ? attempt("reload") : Promise.reject(error),
  );
}

function isServedByWorker(): boolean {
  try {
    return Boolean(navigator.serviceWorker?.controller);
  } catch {
    // With site data blocked, even asking throws.
    return false;
  }
}
