import { limits } from "../../program/limits";
import type { Level } from "../../report/run";
import type { Reporter } from "../../sandbox/worker/reporter";

export interface Output {
  write(level: Level, bytes: Uint8Array): void;
  flush(): void;
}

/** Past this length, a line that is still growing is sent again only now and then. */
const longLine = 1_000;

/** Turns the two streams into lines, until a limit is reached. */
export function createOutput(reporter: Reporter): Output {
  const decoders = { log: new TextDecoder(), error: new TextDecoder() } as Record<Level, TextDecoder>;
  let linesLeft: number = limits.outputLines;
  let bytesLeft: number = limits.outputBytes;
  let isCut = false;
  /** The last line, while it has no end. */
  let open: { at: number; level: Level; text: string; sent: number } | undefined;

  function flush(): void {
    if (!open || open.sent === open.text.length) return;
    reporter.send({ kind: "amend", at: open.at, text: open.text });
    open.sent = open.text.length;
  }

  function cut(limit: string): void {
    flush();
    isCut = true;
    reporter.send({ kind: "output-cut", limit });
  }

  function add(level: Level, text: string): void {
    if (open?.level === level) {
      open.text += text;
      if (open.text.length < longLine || open.text.length > 1.2 * open.sent) flush();
      return;
    }
    if (linesLeft-- === 0) return cut(`${limits.outputLines.toLocaleString("en")} lines`);
    flush();
    open = { at: reporter.tick(), level, text, sent: text.length };
    reporter.send({ kind: "console", at: open.at, level, text });
  }

  return {
    flush,
    write(level, bytes) {
      if (isCut) return;
      const lines = decoders[level].decode(bytes.subarray(0, bytesLeft), { stream: true }).split("\n");
      const rest = lines.pop()!;
      for (const line of lines) {
        add(level, line);
        if (isCut) return;
        flush();
        open = undefined;
      }
      if (rest) add(level, rest);
      bytesLeft -= bytes.length;
      if (bytesLeft < 0 && !isCut) cut(`${limits.outputBytes / 1e6} MB`);
    },
  };
}
