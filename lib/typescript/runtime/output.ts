import { limits } from "../../program/limits";
import type { Level } from "../../report/run";
import { formatArguments } from "./format";
import { asOverhead } from "./overhead";
import type { Reporter } from "../../sandbox/worker/reporter";

export type Print = (level: Level, args: unknown[], indent: string) => void;

const encoder = new TextEncoder();
const scratch = new Uint8Array(limits.outputBytes);
const encodeInto = encoder.encodeInto.bind(encoder);

/** Formats and sends console lines until a limit is reached. After that, printing costs next to nothing. */
export function createOutput(reporter: Reporter): Print {
  let linesLeft: number = limits.outputLines;
  let bytesLeft: number = limits.outputBytes;
  let isCut = false;

  function fit(whole: string): { text: string; limit?: string } {
    let text = whole;
    let limit: string | undefined;
    const { read, written } = encodeInto(whole.slice(0, bytesLeft + 1), scratch.subarray(0, bytesLeft));
    bytesLeft -= written;
    if (read < whole.length) {
      text = whole.slice(0, read);
      limit = `${limits.outputBytes / 1e6} MB`;
    }
    for (let end = -1; ; linesLeft--) {
      if (linesLeft === 0) {
        return { text: text.slice(0, Math.max(end, 0)), limit: `${limits.outputLines.toLocaleString("en")} lines` };
      }
      end = text.indexOf("\n", end + 1);
      if (end < 0) break;
    }
    linesLeft--;
    return { text, limit };
  }

  const print: Print = (level, args, indent) => {
    const indented = (text: string): string => (indent ? indent + text.replaceAll("\n", `\n${indent}`) : text);
    const whole = formatArguments(args, (amended) => {
      if (isCut) return;
      // The first version was counted already, so only what the amendment adds is.
      const added = amended.length - whole.length;
      if (added > bytesLeft) return;
      bytesLeft -= Math.max(added, 0);
      reporter.send({ kind: "amend", at, text: indented(amended) });
    });
    const at = reporter.tick();
    const { text, limit } = fit(indented(whole));
    if (text || !limit) reporter.send({ kind: "console", at, level, text });
    if (limit) {
      isCut = true;
      reporter.send({ kind: "output-cut", limit });
    }
  };

  return (level, args, indent) => {
    if (!isCut) asOverhead(() => print(level, args, indent));
  };
}
