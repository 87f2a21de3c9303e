"use client";

import { useSelectedLayoutSegment } from "next/navigation";
import type { ReactNode } from "react";

/** What surrounds every page but an example in a frame. */
export function OutsideEmbeds({ children }: { children: ReactNode }): ReactNode {
  return useSelectedLayoutSegment() === "embed" ? null : children;
}
