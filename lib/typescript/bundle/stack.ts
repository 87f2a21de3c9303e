import { FlattenMap, originalPositionFor, type TraceMap } from "@jridgewell/trace-mapping";
import type { Location } from "../../program/location";
import { programUrl, wrapperLines } from "../../sandbox/protocol";
import type { Bundle } from "./bundle";
import { fileNameIn } from "./paths";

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

export function createStackMapper({ code, map }: Bundle): StackMapper {
  let decoded: TraceMap | undefined;
  let codeLines: string[] | undefined;

  function locations(stack: string): Location[] {
    const found: Location[] = [];
    for (const frame of stack.split("\n")) {
      const match = programFrame.exec(frame);
      const generatedLine = Number(match?.[1]) - wrapperLines;
      // V8 leaves out the callers across an await once the tracer listens to a promise, so they are never shown.
      if (!match || generatedLine < 1 || /^\s*at async |^async\*/.test(frame)) continue;
      decoded ??= new FlattenMap(map);
      codeLines ??= code.split("\n");
      // V8 points at the dot of a link, which the map would count to the link before it, often a line up.
      const reported = Number(match[2]) - 1;
      const dot = /^\??[.[]/.exec(codeLines[generatedLine - 1]?.slice(reported, reported + 2) ?? "");
      const column = reported + (dot?.[0].length ?? 0);
      const { source, line } = originalPositionFor(decoded, { line: generatedLine, column });
      if (source && !source.includes("package:")) found.push({ file: decodeURIComponent(fileNameIn(source)), line });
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
