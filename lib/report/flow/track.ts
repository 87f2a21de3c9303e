import type { Pass } from "../chain/types";

import { givenText } from "./calls";
import { isNothing } from "./sequence";
import type { Step } from "./stages";
import type { Rail, Track } from "./types";

export interface TrackFacts {
  /** The link is `then`, `catch` or `finally`, on a native promise. */
  isHandler: boolean;
  /** How the promise that it was called on settled, if a row shows that. */
  incoming?: Pass["settled"];
  /** The thenable has been run before. */
  isAgain: boolean;
  /** The language's own words. `thenable` names the method that an `await` calls. */
  words?: Partial<Record<string, string>>;
}

const railOf = (settled: Pass["settled"]): Rail | undefined => settled && (settled.rejected ? "error" : "value");

/** Says whether a link's handler ran, and which value or error went on from it. */
export function trackOf(step: Step, facts: TrackFacts): Track | undefined {
  const { row, pass } = step;
  if (facts.isHandler) return handlerTrack(step, facts);
  const { settled } = pass;
  const state = settled?.rejected ? "rejected" : "fulfilled";
  const words: Track["words"] = settled
    ? [
        {
          text: `${row.name === "await" ? "later" : "Later"} ${facts.words?.[state] ?? state} with`,
          value: settled.value,
        },
      ]
    : [];
  if (row.name === "await") {
    words.unshift({
      text: `Called its ${facts.words?.thenable ?? "then"}()${facts.isAgain ? " again" : ""}`,
      isStressed: true,
    });
    if (!settled && pass.outcome === "promise") words.push({ text: "no answer came" });
  }
  return words.length > 0 ? { to: railOf(settled), words } : undefined;
}

function handlerTrack({ row, pass: { settled }, evidence }: Step, { incoming }: TrackFacts): Track {
  const to = railOf(settled);
  const onward = settled
    ? [{ text: settled.rejected ? "error goes on:" : "value goes on:", value: settled.value }]
    : [];
  const { callbacks } = evidence;
  const ran = callbacks.find(({ count }) => count > 0);
  const call = ran?.calls[0];
  if (!ran || !call) {
    if (!settled) return { handler: "waiting", words: [{ text: "Handler never called: it was still waiting" }] };
    const text = callbacks.length > 0 ? "Handler passed over" : "Passed over: it was given no function";
    return { from: to, to, handler: "passed", words: [{ text, isStressed: callbacks.length === 0 }, ...onward] };
  }

  const isFinally = row.name === "finally";
  const handlesError = row.name === "catch" || ran.position === 1;
  const role =
    row.name === "then" && callbacks.length > 1 ? (handlesError ? "Error handler" : "Value handler") : "Handler";
  const subject = `${ran.name ?? role} ran${call.lacksThis && call.threw ? " without its object" : ""}`;
  const words: Track["words"] = [
    isFinally
      ? { text: subject }
      : { text: `${subject}${call.lacksThis && call.threw ? "," : ""} with`, value: givenText(call) },
  ];
  const other = callbacks.find((each) => each !== ran);
  const gaveNothing = isNothing(call.result) || (call.result?.text === "Promise" && settled?.value === "undefined");
  if (call.threw) words.push({ text: "it threw", isStressed: true });
  else if (gaveNothing && !isFinally)
    words.push({
      text: `it returned ${isNothing(call.result) ? "nothing" : "a promise of nothing"}`,
      isStressed: true,
    });
  if (other) words.push({ text: `${other.name ?? (handlesError ? "value handler" : "error handler")} passed over` });
  const from = isFinally ? (railOf(incoming) ?? (to === "value" ? to : undefined)) : handlesError ? "error" : "value";
  return { from, to, handler: "ran", words: [...words, ...onward] };
}
