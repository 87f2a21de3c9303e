import { Fragment, type ReactNode } from "react";
import { readStarters } from "@/lib/course/build/generated";
import type { TypeFacts } from "@/lib/libraries/types";
import { OutcomeBadge } from "../chain/outcome-badge";
import { Link } from "../ui/link";

/** What each library's steps do, from the facts that the rules use. */
export function LibraryTable(): ReactNode {
  return (
    <div className="table" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>Library</th>
            <th>A step</th>
            <th>It runs</th>
          </tr>
        </thead>
        <tbody>
          {readStarters().flatMap(({ slug, title, types }) =>
            types
              .filter(({ label }) => label)
              .map((facts) => (
                <tr key={slug + facts.label}>
                  <td>
                    <Link href={`/playground/#starter/${slug}`}>{title}</Link>
                    <br />
                    {facts.label}
                  </td>
                  <td>
                    <Steps facts={facts} />
                  </td>
                  <td>{facts.runBy ? <>Later, at {listOf(facts.runBy.slice(0, 1))}</> : "At once"}</td>
                </tr>
              )),
          )}
        </tbody>
      </table>
    </div>
  );
}

function Steps({ facts: { steps, except, drafts, growsType } }: { facts: TypeFacts }): ReactNode {
  const copies = steps === "copy";
  const opposite = except?.filter((name) => !drafts?.includes(name)) ?? [];
  return (
    <>
      <OutcomeBadge outcome={copies ? "other" : "same"}>{copies ? "copies" : "mutates"}</OutcomeBadge>
      {opposite.length > 0 && (
        <div>
          {listOf(opposite)} {copies ? "mutates" : "makes a new one"}
        </div>
      )}
      {drafts && <div>It mutates with {listOf(drafts)}</div>}
      {growsType && <div>Only its result has the new type</div>}
    </>
  );
}

function listOf(names: readonly string[]): ReactNode {
  return names.map((name, index) => (
    <Fragment key={name}>
      {index > 0 && " or "}
      <code>{name === "await" ? name : `${name}()`}</code>
    </Fragment>
  ));
}
