import { type CSSProperties, Fragment, type KeyboardEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { pathThrough, type Place, storyOf } from "@/lib/report/flow/paths";
import type { FlowColumn, FlowFrame, FlowLine } from "@/lib/report/flow/types";
import { counted, figure } from "@/lib/report/flow/words";

/** With more items than this in a column, they are drawn closer together. */
const mostRoomy = 10;

interface FlowColumnsProps {
  columns: FlowColumn[];
  tick: number;
  frame: FlowFrame | undefined;
  pointed: Place | undefined;
  markedLink: number | undefined;
  onPointItem(place: Place | undefined): void;
  onPoint(link: number | undefined): void;
}

const restOf = ({ size = 0, cells }: FlowColumn): number => Math.max(size - cells.length, 0);
const classes = (...names: (string | false | undefined)[]): string => names.filter(Boolean).join(" ");

function sizeText({ kind, size = 0, isPulled }: FlowColumn): string {
  if (isPulled) return `${figure(size)} seen`;
  if (kind === "unseen") return "not seen";
  return kind === "value" ? "result" : counted(size, kind === "returned" ? "result" : "item");
}

/** A column of items for each step, with lines between them. Every row has one height, so nothing is measured. */
export function FlowColumns(props: FlowColumnsProps): ReactNode {
  const { columns, tick, frame, pointed, markedLink, onPointItem, onPoint } = props;
  const root = useRef<HTMLDivElement>(null);
  const [focused, setFocused] = useState<Place>();
  const stop = focused && columns[focused.column]?.cells[focused.index] ? focused : { column: 0, index: 0 };
  const path = pointed && pathThrough(columns, pointed);
  const rows = Math.max(...columns.map((column) => column.cells.length + Math.sign(restOf(column))));
  const listAt = (column: number): HTMLElement | undefined => root.current?.querySelectorAll("ol")[column];

  // On a narrow screen, the step that is playing may be out of sight.
  useEffect(() => {
    const [scroller, list] = [root.current!, frame && listAt(frame.column)?.parentElement];
    if (list) scroller.scrollLeft = Math.max(list.offsetLeft + list.offsetWidth + 12 - scroller.clientWidth, 0);
  }, [frame]);

  /** Up and down stay in the column. Left and right follow the item's line, if it has one. */
  function moveFocus(event: KeyboardEvent, place: Place): void {
    const [across, down] =
      { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[event.key] ?? [];
    if (across === undefined) return;
    event.preventDefault();
    const column = place.column + across;
    const index = across ? (pathThrough(columns, place).cells[column]?.[0] ?? place.index) : place.index + down!;
    const last = (columns[column]?.cells.length ?? 0) - 1;
    (listAt(column)?.children[Math.min(index, last)] as HTMLElement | undefined)?.focus();
  }

  function drawCells({ cells }: FlowColumn, column: number): ReactNode {
    return cells.map(({ label, text, at, droppedAt = NaN, isLeft }, index) => {
      const place = { column, index };
      const arrival = columns[column]!.lines.find(({ to }) => to === index);
      const story = storyOf(columns, place);
      return (
        <li
          key={index}
          className={classes(
            "flow-item",
            arrival && `is-${arrival.kind}`,
            at > tick && "is-later",
            isLeft && tick === Infinity && "is-left",
            droppedAt <= tick && "is-dropped",
            path?.cells[column]!.includes(index) && "is-lit",
            frame?.column === column + 1 && frame.given.includes(index) && "is-given",
          )}
          tabIndex={stop.column === column && stop.index === index ? 0 : -1}
          aria-label={story ? `${text}: ${story}` : text}
          onPointerEnter={() => onPointItem(place)}
          onFocus={() => (setFocused(place), onPointItem(place))}
          onBlur={() => onPointItem(undefined)}
          onKeyDown={(event) => moveFocus(event, place)}
        >
          <code>{label}</code>
        </li>
      );
    });
  }

  return (
    <div
      ref={root}
      className={classes("flow-columns", path && "is-pointed", rows > mostRoomy && "is-dense")}
      style={{ "--rows": rows } as CSSProperties}
      onPointerLeave={({ pointerType }) => pointerType === "mouse" && onPointItem(undefined)}
    >
      {columns.map((column, index) => (
        <Fragment key={index}>
          {index > 0 && (
            <Lines before={columns[index - 1]!} column={column} rows={rows} tick={tick} lit={path?.lines} />
          )}
          <div className={`flow-column is-${column.kind}`}>
            <p
              className={classes(
                "flow-step",
                (frame ? frame.column === index : markedLink !== undefined && markedLink === column.link) &&
                  "is-marked",
              )}
              title={column.code}
              onPointerEnter={() => (onPoint(column.link), onPointItem(undefined))}
              onPointerLeave={() => onPoint(undefined)}
            >
              <code>{column.name}</code> <span>{sizeText(column)}</span> <span>{column.fields}</span>
            </p>
            <ol aria-label={column.code}>
              {drawCells(column, index)}
              {restOf(column) > 0 && <li className="flow-rest">+{figure(restOf(column))} more</li>}
            </ol>
          </div>
        </Fragment>
      ))}
    </div>
  );
}

interface LinesProps {
  before: FlowColumn;
  column: FlowColumn;
  rows: number;
  tick: number;
  lit: ReadonlySet<FlowLine> | undefined;
}

/** The drawing is one unit wide and a unit high for each row, and is stretched to fit. */
function Lines({ before, column, rows, tick, lit }: LinesProps): ReactNode {
  const lines = column.lines.toSorted((a, b) => Number(lit?.has(a) ?? 0) - Number(lit?.has(b) ?? 0));
  return (
    <svg className="flow-lines" viewBox={`0 -0.5 1 ${rows}`} preserveAspectRatio="none" aria-hidden>
      {before.cells.map(
        ({ droppedAt = NaN }, index) =>
          droppedAt <= tick && <path key={index} className="is-dropped" d={`M0 ${index}h.22m0 -.17v.34`} />,
      )}
      {lines.map((line) => {
        const { from, to, kind, at, isEqual } = line;
        return (
          <g
            key={`${from} ${to}`}
            className={classes(
              `is-${kind}`,
              isEqual && "is-equal",
              at > tick && "is-later",
              lit?.has(line) && "is-lit",
            )}
          >
            <path d={`M0 ${from}C.55 ${from} .45 ${to} 1 ${to}`} />
            {kind === "changed" && <path className="flow-dot" d={`M.5 ${(from + to) / 2}h.001`} />}
          </g>
        );
      })}
    </svg>
  );
}
