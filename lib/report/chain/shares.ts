import type { LinkType } from "../analysis";
import type { LinkRecord, Share, TraceEvent } from "../trace";
import { eventsOf } from "./events";
import type { Labels } from "./labels";

export interface ShownShare extends Share {
  isWritten: boolean;
}

/** A share is shown if the run wrote to it, or else if it is data that the types let someone change. */
export function findShownShares(
  trace: readonly TraceEvent[],
  labels: Labels,
  types: readonly LinkType[],
): (record: LinkRecord) => ShownShare[] {
  const written = new Map(eventsOf(trace, "written").map(({ share, path }) => [share, path]));

  return ({ shares = [], link }) =>
    shares.flatMap((share): ShownShare[] => {
      const path = written.get(share.id);
      if (path !== undefined) return [{ ...share, path, isWritten: true }];
      const { shape } = share;
      const isReadOnly = (path: string): boolean =>
        shape === path || shape.startsWith(`${path}[`) || shape.startsWith(`${path}.`);
      // That a filtered list has the elements of its source is no news.
      const isWorthNoting = share.isData && !shape.startsWith("[") && !labels.isNamed(share.partner);
      return isWorthNoting && types[link] && !types[link].readOnly?.some(isReadOnly)
        ? [{ ...share, isWritten: false }]
        : [];
    });
}
