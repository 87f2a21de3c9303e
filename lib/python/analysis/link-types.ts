import type { Inlay, LinkType } from "../../report/analysis";
import { endOf } from "../pyright/nodes";
import type { OpenProgram } from "../pyright/pyright";
import { isInstance } from "../pyright/types";
import type { Chain } from "../syntax/chains";
import { sourceOf } from "../syntax/source";
import { printType } from "./answers";

const longestType = 1_000;
/** From Pyright's ClassTypeFlags. */
const protocolFlag = 1 << 9;

export function describeLinkTypes(chains: readonly Chain[], { evaluator, sources }: OpenProgram): LinkType[] {
  return chains.flatMap(({ steps }) =>
    steps.map(({ node }) => {
      const type = evaluator.isNodeReachable(node) ? evaluator.getType(node) : undefined;
      const whole = type ? printType(type, evaluator) : "not checked, as Pyright takes it to be unreachable";
      const own =
        isInstance(type) && type.shared.declaration && sourceOf(type.shared.declaration.node, sources) && type;
      return {
        text: whole.length > longestType ? `${whole.slice(0, longestType)}…` : whole,
        named: own ? { name: own.shared.name, isInterface: (own.shared.flags & protocolFlag) !== 0 } : undefined,
        // Whether a Python value can change is plain when it runs: a tuple cannot, and a list can.
        readOnly: [],
        fromPackage: false,
      };
    }),
  );
}

/** In a chain with links on several lines, each line gets the type of the last link that ends on it. */
export function findInlays(chains: readonly Chain[], types: readonly LinkType[]): Inlay[] {
  const inlays = new Map<string, Inlay>();
  for (const { source, steps } of chains) {
    // An operator that gives one of the reader's classes is taken for a link.
    const startsLine = ({ kind, id, start, receiver }: Chain["steps"][number]): boolean =>
      (kind === "call" || kind === "read" || (kind === "binary" && types[id]!.named !== undefined)) &&
      source.lineAt(start) > source.lineAt(endOf(receiver));
    if (!steps.some(startsLine)) continue;
    for (const step of steps.filter((each) => each.kind === "call" || startsLine(each)).reverse()) {
      const inlay = { file: source.name, line: source.lineAt(step.end), text: types[step.id]!.text };
      const key = `${inlay.file}:${inlay.line}`;
      if (!inlays.has(key)) inlays.set(key, inlay);
    }
  }
  return [...inlays.values()];
}
