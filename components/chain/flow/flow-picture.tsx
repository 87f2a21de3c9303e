import { type ReactNode, useEffect, useRef, useState } from "react";
import { lineWords, type Place, storyOf } from "@/lib/report/flow/paths";
import type { FlowPicture as Picture } from "@/lib/report/flow/types";
import { counted, figure } from "@/lib/report/flow/words";
import { FlowColumns } from "./flow-columns";
import { FlowPlayer } from "./flow-player";

interface FlowPictureProps {
  picture: Picture;
  /** How far the panel's own stepper has got. */
  tick: number;
  markedLink: number | undefined;
  onPoint(link: number | undefined): void;
}

/** The picture in the panel, and a larger one on request. */
export function FlowPicture(props: FlowPictureProps): ReactNode {
  const [isLarge, setIsLarge] = useState(false);
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), [isLarge]);

  return (
    <>
      <Figure {...props} action="Enlarge" onAction={() => setIsLarge(true)} />
      {isLarge && (
        <dialog ref={dialog} className="flow-dialog" aria-label="Flow, enlarged" onClose={() => setIsLarge(false)}>
          <Figure {...props} tick={Infinity} action="Close" onAction={() => dialog.current?.close()} />
        </dialog>
      )}
    </>
  );
}

function Figure(props: FlowPictureProps & { action: string; onAction(): void }): ReactNode {
  const { picture, tick, action, onAction, ...pointing } = props;
  const { columns, frames } = picture;
  const [isText, setIsText] = useState(false);
  const [pointed, setPointed] = useState<Place>();
  const [played, setPlayed] = useState<number>();
  // An edit may have made the picture smaller.
  const position = played !== undefined && played <= frames.length ? played : undefined;
  const frame = position ? frames[position - 1] : undefined;
  const cell = pointed && columns[pointed.column]?.cells[pointed.index];
  const { cells, size = 0, isPulled } = columns.reduce((a, b) => ((b.size ?? 0) > (a.size ?? 0) ? b : a));

  return (
    <figure className="flow" aria-label="Flow of items">
      <figcaption className="flow-head">
        <b>Flow</b>
        <span>
          {cells.length < size ? `first ${cells.length} of ${figure(size)} items` : `all ${counted(size, "item")}`}
          {isPulled && " that a function saw"}
        </span>
        <button type="button" className="needs-script" onClick={() => setIsText(!isText)}>
          {isText ? "Show as a picture" : "Show as text"}
        </button>
        <button type="button" className="flow-size needs-script" onClick={onAction}>
          {action}
        </button>
      </figcaption>
      {isText ? (
        <ol className="flow-text">
          {columns[0]!.cells.map(({ text }, index) => (
            <li key={index}>
              <code>{text}</code>: {storyOf(columns, { column: 0, index })}.
            </li>
          ))}
        </ol>
      ) : (
        <>
          <FlowColumns
            columns={columns}
            tick={position === undefined ? tick : (frame?.at ?? 0)}
            frame={frame}
            pointed={cell && pointed}
            onPointItem={setPointed}
            {...pointing}
          />
          <p className={cell ? "flow-caption is-story" : "flow-caption"}>
            {cell ? (
              <>
                <code>{cell.text}</code> {storyOf(columns, pointed)}
              </>
            ) : position === undefined ? (
              <Legend picture={picture} />
            ) : (
              <code>{frame?.text ?? "Nothing has run yet."}</code>
            )}
          </p>
          <FlowPlayer picture={picture} position={position} onMove={setPlayed} />
        </>
      )}
    </figure>
  );
}

/** Explains only the marks that this picture has. */
function Legend({ picture: { columns } }: { picture: Picture }): ReactNode {
  const lines = columns.flatMap((column) => column.lines);
  const keys = [
    ...Object.entries(lineWords).filter(([kind]) => lines.some((line) => line.kind === kind)),
    columns.some(({ cells }) => cells.some(({ droppedAt }) => droppedAt)) && ["dropped", "dropped"],
    lines.some(({ isEqual }) => isEqual) && ["equal", "one of several equal values"],
    columns.some(({ kind }) => kind === "unseen") && ["unseen", "known only from a later step"],
  ];
  return keys.map(
    (key) =>
      key && (
        <span key={key[0]} className={`flow-key is-${key[0]}`}>
          {key[1]}{" "}
        </span>
      ),
  );
}
