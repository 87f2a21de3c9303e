import type { ReactNode } from "react";
import type { Outcome } from "@/lib/report/trace";
import { outcomeWords } from "@/lib/report/chain/words";

/** The one look of each outcome, in the panel and in prose. The stylesheet gives each its own shape. */
export function OutcomeBadge({ outcome, children }: { outcome: Outcome; children?: string }): ReactNode {
  return <span className={`badge is-${outcome}`}>{children ?? outcomeWords[outcome]}</span>;
}
