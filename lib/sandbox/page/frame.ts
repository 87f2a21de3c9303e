/** What the page asks of the frame. */
export type FrameRequest = { script: string } | { start: number } | { stop: number } | { ping: true };

const policy = "default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval' data:; worker-src data:";

// The frame only starts and ends workers; programs talk to the page over ports of their own. The address is a data:
// URL because Chromium cannot start a blob: module worker from a null origin.
const frameScript = `
addEventListener("message", ({ ports: [page] }) => {
  const workers = new Map();
  let url;
  page.onmessage = ({ data, ports }) => {
    if (data.script) url = "data:text/javascript," + encodeURIComponent(data.script);
    if (data.start) {
      const worker = new Worker(url, { type: "module", name: "Sandbox" });
      worker.postMessage(null, ports);
      workers.set(data.start, worker);
    }
    if (data.stop) {
      workers.get(data.stop)?.terminate();
      workers.delete(data.stop);
    }
    if (data.ping) page.postMessage("pong");
  };
}, { once: true });`;

export interface Frame {
  send(request: FrameRequest, port?: MessagePort): void;
  remove(): void;
}

/** A hidden frame with a null origin and no network. Workers that it starts inherit both. */
export function createFrame(onPong: () => void): Frame {
  const { port1, port2 } = new MessageChannel();
  const element = document.createElement("iframe");
  element.setAttribute("sandbox", "allow-scripts");
  element.hidden = true;
  element.title = "Sandbox";
  element.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${policy}"><script>${frameScript}</script>`;
  element.addEventListener("load", () => element.contentWindow?.postMessage(null, "*", [port2]), { once: true });
  document.body.append(element);

  port1.onmessage = onPong;
  return {
    send: (request, port) => port1.postMessage(request, port ? [port] : []),
    remove() {
      port1.close();
      element.remove();
    },
  };
}
