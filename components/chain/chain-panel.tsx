import { memo, type ReactNode, useRef } from "react";
import type { RunReport } from "@/lib/report/report";
import { type Moment, tickAfter } from "@/lib/report/chain/moments";
import type { ChainView } from "@/lib/report/chain/types";
import { useCourse } from "../course/course-context";
import { Link } from "../ui/link";
import { onDemand } from "../ui/on-demand";
import { ChainList } from "./chain-list";
import { Picture } from "./picture";
import { Stepper } from "./stepper";
import { type Cursor, useFollowed } from "./use-followed";

const Timeline = onDemand("The timeline", async () => (await import("./timeline")).Timeline);

interface ChainPanelProps {
  run: RunReport | undefined;
  /** Rows to show in place of the run's, for code that has not run. */
  chain?: ChainView;
  isStale: boolean;
  moments: Moment[];
  /** An index into `moments`, or nothing for the end of the run. */
  step: number | undefined;
  markedLink: number | undefined;
  /** Where the reader last put the text cursor. */
  cursor?: Cursor;
  onStep(step: number | undefined): void;
  onPoint(link: number | undefined): void;
}

export const ChainPanel = memo(function ChainPanel({
  run,
  chain = run?.chain,
  isStale,
  moments,
  step,
  markedLink,
  cursor,
  onStep,
  onPoint,
}: ChainPanelProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  // A team's site may hide that page.
  const hasGuide = useCourse().pages.some(({ slug }) => slug === "chain-panel");
  const followed = useFollowed(root, chain, cursor);
  if (!chain) return <p className="empty">Run the code to see what each link returns.</p>;
  const { lines = [], ending } = run ?? {};
  const tick = tickAfter(moments, step);
  const moment = step === undefined ? undefined : moments[step];
  const list = {
    markedLink,
    followed,
    tick,
    onPoint,
    countsAreExact: !ending || !["stopped", "timed-out", "crashed"].includes(ending.how),
  };
  const timeline = chain.lanes.length > 0 && (
    <Timeline view={chain} moments={moments} lines={lines} tick={tick} current={moment} />
  );
  const nested = chain.chains.filter(({ isNested }) => isNested);
  // Where steps take time, whether they overlap is the first thing to see.
  const leadsWithTime = chain.clock.length > 0 && chain.lanes.length > 1;

  return (
    <div ref={root} className={isStale ? "chain-panel is-stale" : "chain-panel"}>
      {hasGuide && (
        <Link className="chain-help" href="/chain-panel/">
          How to read this panel
        </Link>
      )}
      {chain.untraced && (
        <p className="chain-cut">
          The program ran as you wrote it, but its links could not be watched: {chain.untraced}.
        </p>
      )}
      {chain.cut && <p className="chain-cut">The trace was cut {chain.cut}. The program ran on.</p>}
      {ending?.how === "not-built" && <p className="empty">The code cannot run as it stands.</p>}
      {leadsWithTime && <div className="chain-lead">{timeline}</div>}
      {chain.chains.length === 0 ? (
        !isStale &&
        !chain.untraced && <p className="empty">This code has no chain. Call a method, and each link is listed here.</p>
      ) : (
        <ChainList groups={chain.chains.filter(({ isNested }) => !isNested)} {...list} />
      )}
      {nested.length > 0 && <ChainList groups={nested} foldedAs="Lone calls in arguments" {...list} />}
      {chain.inner.length > 0 && (
        <ChainList groups={chain.inner} foldedAs="Calls inside methods and helpers" {...list} />
      )}
      {moments.length > 0 && (
        <div className="chain-figure">
          <Stepper moments={moments} step={step} onStep={onStep} />
          {!leadsWithTime && timeline}
          {chain.objects.length > 0 && <Picture view={chain} tick={tick} moment={moment} />}
        </div>
      )}
    </div>
  );
});
