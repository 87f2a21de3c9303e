import { readFileSync } from "node:fs";
import type { CDPSession, Page } from "@playwright/test";

/** What a page holds after garbage collection. Sizes are in MB. */
export interface Footprint {
  /** The heaps of the page, its frames and its workers, with their DOM nodes and buffers. */
  allHeaps: number;
  pageHeap: number;
  /** The private memory of the browser's renderers, which adds WebAssembly and compiled code. Linux only. */
  processes: number | undefined;
  workers: number;
  listeners: number;
}

interface HeapUsage {
  usedSize: number;
  embedderHeapUsedSize: number;
  backingStorageSize: number;
}

interface HeapSnapshot {
  snapshot: { meta: { edge_types: [string[]] } };
  edges: number[];
  strings: string[];
}

/** A field that only Monaco's text models have. */
const modelField = "_decorationsTree";

export async function footprintOf(page: Page): Promise<Footprint> {
  const browser = await page.context().browser()!.newBrowserCDPSession();
  const { targetInfos } = await browser.send("Target.getTargets");
  const targets = targetInfos.filter(({ type }) => /^(page|iframe)$|worker$/.test(type));
  // By isolate, since a frame in the page's process shares the page's heap.
  const heaps = new Map<string, number>();
  let pageHeap = 0;
  for (const { targetId, type } of targets) {
    const { sessionId } = await browser.send("Target.attachToTarget", { targetId, flatten: false });
    // What the first pass frees in the DOM can let go of more script objects.
    for (let pass = 0; pass < 2; pass++) await ask(browser, sessionId, "HeapProfiler.collectGarbage");
    const usage = await ask<HeapUsage>(browser, sessionId, "Runtime.getHeapUsage");
    const size = (usage.usedSize + usage.embedderHeapUsedSize + usage.backingStorageSize) / 1e6;
    heaps.set((await ask<{ id: string }>(browser, sessionId, "Runtime.getIsolateId")).id, size);
    if (type === "page") pageHeap += size;
    await browser.send("Target.detachFromTarget", { sessionId });
  }
  const { processInfo } = await browser.send("SystemInfo.getProcessInfo");
  const renderers = processInfo.filter(({ type }) => type === "renderer");
  const session = await page.context().newCDPSession(page);
  const { jsEventListeners } = await session.send("Memory.getDOMCounters");
  await Promise.all([session.detach(), browser.detach()]);
  return {
    allHeaps: sum([...heaps.values()]),
    pageHeap,
    processes: process.platform === "linux" ? sum(renderers.map(({ id }) => privateMemoryOf(id))) : undefined,
    workers: targets.filter(({ type }) => type === "worker").length,
    listeners: jsEventListeners,
  };
}

/** Searches a heap snapshot, so it also finds a model that was disposed of but is still held. */
export async function countMonacoModels(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  const chunks: string[] = [];
  session.on("HeapProfiler.addHeapSnapshotChunk", ({ chunk }) => chunks.push(chunk));
  await session.send("HeapProfiler.takeHeapSnapshot");
  await session.detach();
  const { snapshot, edges, strings }: HeapSnapshot = JSON.parse(chunks.join(""));
  const [property, name] = [snapshot.meta.edge_types[0].indexOf("property"), strings.indexOf(modelField)];
  let count = 0;
  // Each edge is its type, its name and its target.
  for (let edge = 0; edge < edges.length; edge += 3) if (edges[edge] === property && edges[edge + 1] === name) count++;
  if (count === 0) throw new Error(`No Monaco model was found. Has ${modelField} been renamed?`);
  return count;
}

/** Playwright has no session for a worker, so the command goes by way of the browser's. */
function ask<T>(browser: CDPSession, sessionId: string, method: string): Promise<T> {
  return new Promise((resolve, reject) => {
    function receive(event: { sessionId: string; message: string }): void {
      const { id, result, error } = JSON.parse(event.message);
      if (event.sessionId !== sessionId || id !== 1) return;
      browser.off("Target.receivedMessageFromTarget", receive);
      if (error) reject(new Error(`${method}: ${error.message}`));
      else resolve(result);
    }
    setTimeout(() => reject(new Error(`${method} was not answered.`)), 60_000).unref();
    browser.on("Target.receivedMessageFromTarget", receive);
    const message = JSON.stringify({ id: 1, method });
    browser.send("Target.sendMessageToTarget", { sessionId, message }).catch(reject);
  });
}

function privateMemoryOf(pid: number): number {
  return (Number(/RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))![1]) * 1024) / 1e6;
}

function sum(values: number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
