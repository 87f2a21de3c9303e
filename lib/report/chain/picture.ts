import type { FieldState } from "../trace";
import type { ChainView, PictureObject } from "./types";

export const mostBoxes = 24;

export interface Box {
  object: PictureObject;
  exists: boolean;
  variables: string[];
  fields: (FieldState & { changed: boolean })[];
  /** The objects that were copied from this one, or that it returned. */
  children: Box[];
}

/** The objects as they were at a tick, as trees. Fields that changed after `since` are marked. */
export function pictureAt({ objects, names }: ChainView, tick: number, since: number): Box[] {
  const bindings = new Map(names.filter(({ at }) => at <= tick).map(({ variable, label }) => [variable, label]));
  const boxes = new Map<string | undefined, Box>();
  const roots: Box[] = [];
  for (const object of objects.slice(0, mostBoxes)) {
    const stateAt = (limit: number): FieldState[] | undefined =>
      object.states.findLast(({ at }) => at <= limit)?.fields;
    const earlier = stateAt(since);
    const fields = (stateAt(tick) ?? []).map((field) => ({
      ...field,
      changed: earlier !== undefined && !earlier.some(({ path, text }) => path === field.path && text === field.text),
    }));
    const variables = [...bindings].filter(([, label]) => label === object.label).map(([variable]) => variable);
    const box: Box = { object, exists: object.bornAt <= tick, variables, fields, children: [] };
    (boxes.get(object.source?.label)?.children ?? roots).push(box);
    boxes.set(object.label, box);
  }
  return roots;
}
