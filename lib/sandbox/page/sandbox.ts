import type { Execute, SandboxEvent } from "../protocol";
import { FrameWorkers } from "./workers";

/** Runs each program in a fresh worker, and keeps one started so that the next run need not wait for it. */
export async function openSandbox(script: Promise<string>): Promise<Execute> {
  const workers = await FrameWorkers.open(script);
  return (job, onEvent, onCrash) => {
    let isFollowed = true;
    const { port, setBusy, end } = workers.take(() => isFollowed && onCrash());
    setBusy(true);
    port.onmessage = ({ data }: MessageEvent<SandboxEvent>) => onEvent(data);
    port.postMessage(job);

    return () => {
      isFollowed = false;
      port.close();
      // After the result is painted: ending and starting workers takes the processor from the page.
      setTimeout(() => {
        end();
        workers.startSpare();
      }, 20);
    };
  };
}
