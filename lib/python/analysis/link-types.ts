import type { Inlay, LinkType } from "../../report/analysis";
import { endOf } from "../pyright/nodes";
import type { OpenProgram } from "../pyright/pyright";
import { isInstance, isProtocol, lineageOf } from "../pyright/types";
import type { Chain } from "../syntax/chains";
import { sourceOf } from "../syntax/source";
import { printType } from "./answers";
import { findUndecorated } from "./decorators";
import { createFieldUse } from "./field-use";
import { isDropped, unobservedSince } from "./statements";

const longestType = 1_000;

export function describeLinkTypes(chains: readonly Chain[], program: OpenProgram): LinkType[] {
  const { evaluator, sources } = program;
  const fieldUseOf = createFieldUse(sources);
  const byNode = new Map(chains.map((chain) => [chain.node, chain]));
  return chains.flatMap((chain) =>
    chain.steps.map((step) => {
      const { node } = step;
      const method = step.specials?.[0] ?? step.name;
      const type = evaluator.isNodeReachable(node) ? evaluator.getType(node) : undefined;
      const whole = type ? printType(type, evaluator) : "not checked, as Pyright takes it to be unreachable";
      const own =
        isInstance(type) && type.shared.declaration && sourceOf(type.shared.declaration.node, sources) && type;
      return {
        text: whole.length > longestType ? `${whole.slice(0, longestType)}…` : whole,
        named: own ? { name: own.shared.name, isInterface: isProtocol(own) } : undefined,
        fromPackage: false,
        undecorated: type && findUndecorated(node, type, program),
        fields: fieldUseOf(method),
        unobservedSince: unobservedSince(step, chain, byNode),
        isDropped: isDropped(step, chain, evaluator) || undefined,
        isRepeatable:
          (isInstance(type) && lineageOf(type).some(({ shared }) => shared.fields.has(method))) || undefined,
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
