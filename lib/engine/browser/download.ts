import { type AssetName, assetUrl, downloads, request } from "./assets";
import { waitForTurn } from "./download-turns";
import { fetchChecked } from "./fetch-checked";

const largeBytes = 400_000;
const progressStepBytes = 500_000;
/** By part, in the order in which they were asked for. Large files take turns, so the first is the one arriving. */
const underWay = new Map<string, { part: string; files: number; received: number; expected: number }>();

function showProgress(): void {
  const [{ part, received, expected } = { part: "", received: 0, expected: 0 }] = underWay.values();
  downloads.set({ part, received, expected });
}

/** What a reader would call the thing that an asset belongs to. */
function partOf(name: AssetName): string {
  if (/^packages$|(Code|Types)$/.test(name)) return "a library";
  if (name.startsWith("python")) return name === "pythonChecker" ? "Python's type checker" : "Python";
  if (name === "wasm") return "the bundler";
  return name === "checker" || name === "sandbox" ? "the compiler" : "the editor";
}

/**
 * Downloads and checks an asset, counting its bytes towards `downloads`. The type is set here, whatever the host says
 * it is. `read` must take the whole body, and is called again if the first download was wrong.
 */
export async function download<T>(name: AssetName, type: string, read: (response: Response) => Promise<T>): Promise<T> {
  const expected = request(name);
  const { bytes } = expected;
  const part = partOf(name);
  const progress = underWay.get(part) ?? { part, files: 0, received: 0, expected: 0 };
  underWay.set(part, progress);
  progress.files++;
  progress.expected += bytes;
  showProgress();
  const turn = bytes > largeBytes ? await waitForTurn() : undefined;
  let reported = 0;
  function onBytes(received: number): void {
    // A little early, so that the line is not idle while the next request travels.
    if (bytes - received < largeBytes / 2) turn?.end();
    else turn?.renew();
    // Drawing the bar for every chunk would slow a compiler that is starting meanwhile.
    if (received - reported < progressStepBytes && received !== bytes) return;
    progress.received += received - reported;
    reported = received;
    showProgress();
  }
  try {
    const headers = { "content-type": type };
    return await fetchChecked(assetUrl(name), expected, (body) => read(new Response(body, { headers })), onBytes);
  } finally {
    turn?.end();
    if (--progress.files === 0) underWay.delete(part);
    showProgress();
  }
}

export function downloadText(name: AssetName): Promise<string> {
  return download(name, "text/plain", (response) => response.text());
}

/** An address for a script that stays good for as long as the page is open, network or not. */
export async function downloadScript(name: AssetName): Promise<string> {
  return URL.createObjectURL(await download(name, "text/javascript", (response) => response.blob()));
}
