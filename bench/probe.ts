// This runs in the page, ahead of the page's own scripts. All times are from performance.now().

const example = (): HTMLElement | null => document.querySelector("[data-example]");
const texts = (selector: string): string[] =>
  [...(example()?.querySelectorAll(selector) ?? [])].map((node) => node.textContent);
const printedByPeer = new Set<string>();

/** Resolves with the time of the first change to the page, or line from the peer, after which the condition holds. */
function when(condition: () => unknown): Promise<number> {
  return new Promise((resolve, reject) => {
    const limit = setTimeout(() => reject(new Error(`This never came true: ${condition}`)), 120_000);
    const observer = new MutationObserver(check);
    function check(): void {
      if (!condition()) return;
      resolve(performance.now());
      clearTimeout(limit);
      observer.disconnect();
      removeEventListener("printed", check);
    }
    observer.observe(document, {
      subtree: true,
      childList: true,
      characterData: true,
      attributeFilter: ["data-state"],
    });
    addEventListener("printed", check);
    check();
  });
}

function whenPrinted(revision: number): Promise<number> {
  const line = `revision ${revision}`;
  return when(() => printedByPeer.has(line) || texts("[data-level]").includes(line));
}

function whenTyped(revision: number): Promise<number> {
  return when(() => texts('[aria-label="Types"] code').includes(`const revision: ${revision}`));
}

/** The HTML has no text field, so one being there means that the page's script has taken over. */
async function whenLive(): Promise<HTMLTextAreaElement> {
  await when(() => example()?.querySelector("textarea"));
  return example()!.querySelector("textarea")!;
}

/** The program hands its revision to a link, so the rows and the picture show it too. */
function whenChained(revision: number): Promise<number> {
  return when(() => texts('[aria-label="Chain"]').some((text) => text.includes(String(revision))));
}

async function run(root: HTMLElement): Promise<number> {
  [...root.querySelectorAll("button")].find((button) => button.textContent === "Run")!.click();
  return when(() => /finished|failed/.test(root.dataset.state!));
}

/** What an impatient reader does on arriving. Each gives the time at which they have what they came for. */
const arrivals = {
  peerOutput: whenPrinted,
  async firstPaint(revision: number): Promise<number> {
    await Promise.all([whenPrinted(revision), whenTyped(revision)]);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const drawn = performance.now();
    const { bottom } = example()!.querySelector('[role="log"]')!.getBoundingClientRect();
    if (bottom > innerHeight) throw new Error("The output is below the screen.");
    const paint = await new Promise<PerformanceEntry>((resolve) => {
      new PerformanceObserver((list) => list.getEntriesByName("first-contentful-paint").forEach(resolve)).observe({
        type: "paint",
        buffered: true,
      });
    });
    return Math.max(drawn, paint.startTime);
  },
  async liveRun(): Promise<number> {
    await whenLive();
    const time = await run(example()!);
    if (example()!.dataset.state !== "finished") throw new Error("The run failed.");
    return time;
  },
  async editedRun(revision: number): Promise<number> {
    const field = await whenLive();
    const start = field.value.indexOf(String(revision));
    field.focus();
    field.setSelectionRange(start, start + String(revision).length);
    document.execCommand("insertText", false, String(revision + 1));
    return whenPrinted(revision + 1);
  },
  async starterShown(): Promise<number> {
    const isStarter = (): unknown => example()?.dataset.example?.startsWith("starters/");
    await when(() => isStarter() && texts("[data-level]").length > 0 && texts("[data-link]").length > 0);
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    return performance.now();
  },
  async linkRun(revision: number): Promise<number> {
    await when(() => example()?.dataset.example?.startsWith("links/") && example()!.querySelector("textarea"));
    void run(example()!);
    return whenPrinted(revision);
  },
};

export type Arrival = keyof typeof arrivals;
export interface EditTimes {
  output: number;
  types?: number;
}

const probe = {
  arrival: undefined as Promise<number> | undefined,
  edit: undefined as Promise<EditTimes> | undefined,
  layoutShift: 0,
  paintTimes: [] as number[],
  whenLive,
  whenPrinted,
  run,

  arrive(name: Arrival, revision: number): void {
    probe.arrival = arrivals[name](revision);
  },

  /** Times the next input, after which no other key is pressed. */
  timeNextEdit(revision: number): void {
    const started = new Promise<number>((resolve) => {
      addEventListener("beforeinput", () => resolve(performance.now()), { capture: true, once: true });
    });
    const ours = example() ? [whenChained(revision), whenTyped(revision)] : [];
    probe.edit = Promise.all([started, whenPrinted(revision), ...ours]).then(
      ([start, printed, chained = 0, typed]) => ({
        output: Math.max(printed, chained) - start,
        types: typed && typed - start,
      }),
    );
  },

  /** From each key, by the browser's own stamp, to just after the frame that follows its input. */
  watchKeys(): void {
    addEventListener(
      "keydown",
      ({ timeStamp }) => {
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => probe.paintTimes.push(performance.now() - timeStamp);
        addEventListener("input", () => requestAnimationFrame(() => port2.postMessage(null)), { once: true });
      },
      { capture: true },
    );
  },

  watchLayout(): void {
    new PerformanceObserver((list) => {
      for (const entry of list.getEntries()) probe.layoutShift += (entry as PerformanceEntry & { value: number }).value;
    }).observe({ type: "layout-shift", buffered: true });
  },
};

declare global {
  interface Window {
    probe: typeof probe;
  }
}

addEventListener("printed", (event) => printedByPeer.add((event as CustomEvent<string>).detail));
window.probe = probe;
