import type { Language, Start } from "../language";
import type { Location } from "../program/location";
import type { Item } from "../report/flow/events";
import type { RunEvent } from "../report/run";
import type { SandboxEvent } from "../sandbox/protocol";
import { createStackMapper } from "./bundle/stack";
import type { TypeScriptCode } from "./compile";
import { restoreMessages } from "./instrument/restore-messages";
import type { Toolchain } from "./toolchain";

export function createTypeScript(tools: Toolchain): Language<TypeScriptCode> {
  async function load(compiled: TypeScriptCode, setUp: readonly string[] = []): Promise<Start> {
    const needed = [...setUp, ...compiled.packages];
    const [execute, packages] = await Promise.all([
      tools.sandbox(),
      needed.length > 0 ? tools.packageScripts(needed) : {},
    ]);
    const job = { code: compiled.code, plan: compiled.plan, packages, setUp };
    const translate = inReadersTerms(compiled);
    return (onEvent) =>
      execute(
        job,
        (event) => onEvent(translate(event)),
        () => onEvent({ kind: "end", ending: { how: "crashed" } }),
      );
  }

  return {
    analyze: (files) => tools.ask("analyze", files),
    compile: tools.compile,
    prepare: () => tools.sandbox(),
    load,
    listChecks: (files) => tools.ask("judgeTypes", files),
    assist: {
      hover: (...place) => tools.ask("hover", ...place),
      completions: (...place) => tools.ask("completions", ...place),
      completionDetails: (...place) => tools.ask("completionDetails", ...place),
      signatureHelp: (...place) => tools.ask("signatureHelp", ...place),
      fixes: (...place) => tools.ask("fixes", ...place),
      definition: (...place) => tools.ask("definition", ...place),
      mentions: (...place) => tools.ask("mentions", ...place),
      format: (...file) => tools.ask("format", ...file),
    },
  };
}

/** Takes the bundle's lines and the tracer's code out of what the sandbox reports. */
function inReadersTerms(compiled: TypeScriptCode): (event: SandboxEvent) => RunEvent {
  const stack = createStackMapper(compiled);
  const readable = (text: string): string => restoreMessages(stack.rewrite(text), compiled.plan);
  const framesOf = (thrown: { stack: string; place?: string }): Location[] => {
    const frames = stack.locations(thrown.stack);
    // A bare place does not say which script it is in, so with a package loaded it could mislead.
    return frames.length === 0 && thrown.place && compiled.packages.length === 0
      ? stack.locations(thrown.place)
      : frames;
  };

  return (event) => {
    if (event.kind === "console" || event.kind === "amend") return { ...event, text: readable(event.text) };
    const readableItem = (item: Item): Item => ({ ...item, text: readable(item.text) });
    if (event.kind === "call") return { ...event, args: event.args?.map(readableItem) };
    if (event.kind === "call-end") return { ...event, result: readableItem(event.result) };
    if (event.kind !== "end")
      return "value" in event && event.value ? { ...event, value: readable(event.value) } : event;
    if (event.how !== "threw") return { kind: "end", ending: { how: event.how } };
    const { how, name, text, rejection } = event;
    return { kind: "end", ending: { how, name, text: readable(text), rejection, frames: framesOf(event) } };
  };
}
