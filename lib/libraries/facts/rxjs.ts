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
  if (look.is(value, Subscription))
    return { name: "Subscription", fields: { state: look.field(value, "closed") ? "closed" : "open" } };
  if (!look.is(value, Observable)) return;
  const name = look.classes(value)[0]!.replace("AnonymousSubject", "Observable");
  let operators = 0;
  for (let at: unknown = value; look.field(at, "operator"); at = look.field(at, "source")) operators++;
  if (operators > 0 || !look.is(value, Subject))
    return { name, fields: { waiting: `a source and ${count(operators, "operator")}, until subscribe()` } };
  const buffer = look.field(value, "_buffer");
  const fields = {
    value: look.is(value, BehaviorSubject) && look.preview(look.field(value, "_value")),
    replays: buffer !== undefined && look.preview(buffer),
    subscribers: String(look.field(value, "observers", "length") ?? 0),
    state: look.field(value, "isStopped") === true && "ended",
  };
  return { name, fields };
};
