import { type RefObject, useEffect, useState } from "react";
import type { Span } from "@/lib/program/location";
import type { ChainView } from "@/lib/report/chain/types";

export interface Cursor {
  file: string;
  offset: number;
}

/** The link that the cursor was last put in. It is a new object each time. */
export interface Followed {
  link: number;
}

function linkAt({ chains, inner }: ChainView, { file, offset }: Cursor): number | undefined {
  // One past the end is behind the semicolon, where a click on the line's type puts the cursor.
  const innermost = <Each extends Span>(all: Each[]): Each | undefined =>
    all
      .filter((each) => each.file === file && each.start <= offset && offset <= each.end + 1)
      .sort((a, b) => b.start - a.start)[0];
  const groups = [...chains, ...inner];
  const heads = groups.map((group) => ({ ...group, id: group.rows[0]!.id }));
  return innermost([...groups.flatMap(({ rows }) => rows), ...heads])?.id;
}

/** Finds the link under the cursor, and scrolls the panel to its chain. The page itself stays where it is. */
export function useFollowed(
  root: RefObject<HTMLElement | null>,
  view: ChainView | undefined,
  cursor: Cursor | undefined,
): Followed | undefined {
  const [seen, setSeen] = useState<{ cursor?: Cursor; followed?: Followed }>({});
  const { followed } = seen;
  if (seen.cursor !== cursor) {
    const link = view && cursor && linkAt(view, cursor);
    setSeen({ cursor, followed: link === undefined ? followed : { link } });
  }

  useEffect(() => {
    const row = root.current?.querySelector(`[data-id="${followed?.link}"]`);
    const panel = row?.closest(".panel");
    if (!row || !panel) return;
    const [frame, chain, own] = [panel, row.closest(".chain")!, row].map((each) => each.getBoundingClientRect());
    // As much of the chain as there is room for, but the row in any case.
    const toChain = Math.min(chain!.top - frame!.top, Math.max(chain!.bottom - frame!.bottom, 0));
    panel.scrollTop += Math.min(Math.max(toChain, own!.bottom - frame!.bottom), own!.top - frame!.top);
  }, [root, followed]);

  return followed;
}
