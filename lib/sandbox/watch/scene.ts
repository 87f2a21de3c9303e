import type { Reporter } from "../worker/reporter";
import { createLooks, type Look, type TakeLook } from "./look";
import { createObjectTable, type ObjectTable } from "./objects";
import { stateOf } from "./preview";
import type { Reader } from "./reading";
import { createSharing, type Sharing } from "./sharing";

/** What is known of a run's objects, from one link to the next. */
export interface Scene {
  reporter: Reporter;
  reader: Reader;
  objects: ObjectTable;
  sharing: Sharing;
  /** The objects that a link made for its receiver to hold. */
  children: WeakSet<object>;
  lookAt: TakeLook;
  /** Looks at these objects first, and then at all that are watched. */
  lookAround(...first: unknown[]): Look;
  /** Reports the writes to shared values, and the state of each numbered object that has changed. */
  report(look: Look, at: number): void;
  /** The number of an object that a link draws in. It was there before, so its box starts as it was in that look. */
  involve(object: object, look: Look, at: number): number;
}

export function createScene(reporter: Reporter, reader: Reader): Scene {
  const lookAt = createLooks(reader);
  const objects = createObjectTable(reporter, reader);
  const sharing = createSharing(reporter);
  const states = new WeakMap<object, string>();
  let lastLook: Look | undefined;

  function reportState(look: Look, object: object, at: number): void {
    const id = objects.knownId(object);
    if (!id || !look.read(object)) return;
    const fields = stateOf(look, object);
    const state = JSON.stringify(fields);
    if (state !== states.get(object)) reporter.send({ kind: "state", at, object: id, fields });
    states.set(object, state);
  }

  return {
    reporter,
    reader,
    objects,
    sharing,
    children: new WeakSet(),
    lookAt,
    lookAround: (...first) => lookAt([...first, ...objects.watched().reverse(), reader.outside]),
    report(look, at) {
      sharing.noteWrites(look);
      const written = lastLook ? [...look.writtenSince(lastLook)] : [];
      for (const object of objects.watched()) {
        const isNew = !states.has(object) || !lastLook?.read(object);
        if (isNew || written.some((value) => look.reach(object).has(value))) reportState(look, object, at);
      }
      lastLook = look;
    },
    involve(object, look, at) {
      const id = objects.idOf(object, at);
      if (!states.has(object)) reportState(look, object, at);
      return id;
    },
  };
}
