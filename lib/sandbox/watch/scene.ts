import type { Reporter } from "../worker/reporter";
import { createLooks, type Look, type TakeLook } from "./look";
import { createObjectTable, type ObjectTable } from "./objects";
import { stateOf } from "./preview";
import type { Reader } from "./reading";
import { findSideEffects } from "./side-effects";

/** What is known of a run's objects, from one link to the next. */
export interface Scene {
  reporter: Reporter;
  reader: Reader;
  objects: ObjectTable;
  /** The objects that a link made for its receiver to hold. */
  children: WeakSet<object>;
  /** The copies that a link made with the help of a function, as `filter` does. Their entries are meant to be shared. */
  views: WeakSet<object>;
  /** What the latest link returned. */
  previous?: object;
  lookAt: TakeLook;
  /** Looks at these objects first, and then at all that are watched. */
  lookAround(...first: unknown[]): Look;
  /** Reports what was written since the last report, by code that is no link, and then the states. */
  catchUp(look: Look, at: number): void;
  /** Reports the state of each numbered object that has changed. */
  report(look: Look, at: number): void;
  /** The number of an object that a link draws in. It was there before, so its box starts as it was in that look. */
  involve(object: object, look: Look, at: number): number;
}

export function createScene(reporter: Reporter, reader: Reader): Scene {
  const lookAt = createLooks(reader);
  const objects = createObjectTable(reporter, reader);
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

  const scene: Scene = {
    reporter,
    reader,
    objects,
    children: new WeakSet(),
    views: new WeakSet(),
    lookAt,
    lookAround: (...first) => lookAt([...first, ...objects.watched().reverse(), reader.outside]),
    catchUp(look, at) {
      const effects = lastLook ? findSideEffects(scene, { before: lastLook, after: look, at }) : [];
      const sideEffects = effects.filter(({ shared, variables }) => shared && variables.length > 0);
      if (sideEffects.length > 0) reporter.send({ kind: "written", at, sideEffects });
      scene.report(look, at);
    },
    report(look, at) {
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
  return scene;
}
