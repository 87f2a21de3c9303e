import type * as Rx from "rxjs";
import type { Describe, Library } from "../types";
import { count } from "../wording";

export default {
  title: "RxJS",
  packages: ["rxjs"],
  entries: ["rxjs", ...["operators", "testing", "ajax", "fetch", "webSocket"].map((subpath) => `rxjs/${subpath}`)],
  types: [{ label: "Observables", names: ["Observable"], steps: "copy", runBy: ["subscribe", "forEach", "toPromise"] }],
} satisfies Library;

export const describe: Describe<typeof Rx> = (value, look, { Observable, Subject, BehaviorSubject, Subscription }) => {
  if (look.is(value, Subscription)) return { name: "Subscription", text: look.field(value, "closed") ? "closed" : "open" };
  if (!look.is(value, Observable)) return;
  let operators = 0;
  for (let at: unknown = value; look.field(at, "operator"); at = look.field(at, "source")) operators++;
  if (operators > 0) {
    const name = look.classes(value)[0]!.replace("AnonymousSubject", "Observable");
    return { name, text: `a source and ${count(operators, "operator")}, run for each subscriber` };
  }
  if (!look.is(value, Subject)) return { text: "a source, run for each subscriber" };
  const held = look.is(value, BehaviorSubject) ? `${look.preview(look.field(value, "_value"))} · ` : "";
  return { text: held + count(look.field<number>(value, "observers", "length") ?? 0, "subscriber") };
};
