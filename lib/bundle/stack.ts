import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Location } from "../program/location";
import { programUrl, wrapperLines } from "../sandbox/protocol";
import { fileNameIn } from "./bundle";

const mostFrames = 10;
const programFrame = new RegExp(`${programUrl.replace(".", "\\.")}:(\\d+):(\\d+)`);
// V8 writes "    at name (place)"; Firefox and Safari write "name@place".
const frameRun = /(?:\n(?: +at [^\n]*?(?:\)|:\d+|<anonymous>)|[^\n@]*@[^\n]*:\d+:\d+)(?=$|\n| \{|,))+/g;

export interface StackMapper {
  /** The frames of a stack that lie in the reader's files, innermost first. */
  locations(stack: string): Location[];
  /** Rewrites any stack traces in printed text to name TypeScript lines. */
  rewrite(text: string): string;
}

export function createStackMapper(map: string): StackMapper {
  let decoded: TraceMap | undefined;

  function locations(stack: string): Location[] {
    const found: Location[] = [];
    for (const frame of stack.split("\n")) {
      const match = programFrame.exec(frame);
      const generatedLine = Number(match?.[1]) - wrapperLines;
      if (!match || generatedLine < 1) continue;
      decoded ??= new TraceMap(map);
      const { source, line } = originalPositionFor(decoded, { line: generatedLine, column: Number(match[2]) - 1 });
      if (source?.endsWith(".ts")) found.push({ file: decodeURIComponent(fileNameIn(source)), line });
    }
    return found.slice(0, mostFrames);
  }

  return {
    locations,
    rewrite(text) {
      if (!text.includes(programUrl)) return text;
      return text.replace(frameRun, (frames) => {
        const indent = /^\n( *)/.exec(frames)?.[1] || "    ";
        return locations(frames)
          .map(({ file, line }) => `\n${indent}at ${file}:${line}`)
          .join("");
      });
    },
  };
}
