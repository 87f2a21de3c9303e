import { Fragment, type ReactNode } from "react";
import { readIdentity, readStarters } from "@/lib/course/build/generated";
import type { TypeFacts } from "@/lib/libraries/types";
import { npmNameOf, packageImports } from "@/lib/libraries/packages";
import { OutcomeBadge } from "../chain/outcome-badge";
import { Link } from "../ui/link";

interface Row {
  title: string;
  /** The slug of the starter that shows it. */
  starter?: string;
  label?: string;
  facts?: TypeFacts;
}

/** What each library's steps do, from the facts that the rules use. A team's own packages come first. */
export function LibraryTable(): ReactNode {
  const starters = readStarters();
  const { packages } = readIdentity();
  const own = packages.flatMap(({ name, types }): Row[] => {
    const starter = starters.find(({ example }) => packageImports(example.files).map(npmNameOf).includes(name))?.slug;
    const rows = types.map((facts) => ({ title: name, starter, label: facts.label ?? facts.names.join(", "), facts }));
    return rows.length > 0 ? rows : [{ title: name, starter }];
  });
  const stock = starters
    .filter(({ slug }) => !own.some(({ starter, title }) => starter === slug && title === slug))
    .flatMap(({ slug, title, types }) =>
      types.flatMap((facts) => (facts.label ? { title, starter: slug, label: facts.label, facts } : [])),
    );
  return (
    <>
      {own.length > 0 && <Table heading="Our package" rows={own} />}
      {own.some(({ facts }) => facts) && (
        <p>The facts about our own packages are as this site states them, and are not tested by running.</p>
      )}
      {stock.length > 0 && <Table heading="Library" rows={stock} />}
    </>
  );
}

function Table({ heading, rows }: { heading: string; rows: Row[] }): ReactNode {
  return (
    <div className="table" tabIndex={0}>
      <table>
        <thead>
          <tr>
            <th>{heading}</th>
            <th>A step</th>
            <th>It runs</th>
          </tr>
        </thead>
        <tbody>
          {rows.map(({ title, starter, label, facts }, index) => (
            <tr key={index}>
              <td>
                {starter ? <Link href={`/playground/#starter/${starter}`}>{title}</Link> : title}
                <br />
                {label}
              </td>
              {facts ? (
                <>
                  <td>
                    <Steps facts={facts} />
                  </td>
                  <td>{facts.runBy ? <>Later, at {listOf(facts.runBy.slice(0, 1))}</> : "At once"}</td>
                </>
              ) : (
                <td colSpan={2}>
                  Not stated. Import it in the <Link href="/playground/">playground</Link>, and the Chain panel will
                  show.
                </td>
              )}
            </tr>
          ))}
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
