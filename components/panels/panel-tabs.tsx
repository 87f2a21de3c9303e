import { type ReactNode, useState } from "react";
import { Tabs } from "../ui/tabs";

const titles = { chain: "Chain", types: "Types", problems: "Problems" };
export type PanelName = keyof typeof titles;
const names = Object.keys(titles) as PanelName[];

interface PanelTabsProps {
  /** What the ids of its panels begin with. */
  id: string;
  initial: PanelName;
  problemCount: number;
  children: Record<PanelName, ReactNode>;
}

export function PanelTabs({ id, initial, problemCount, children }: PanelTabsProps): ReactNode {
  const [selected, setSelected] = useState(initial);
  const count = problemCount > 0 && (
    <span className="count" aria-hidden>
      {problemCount}
    </span>
  );
  const tabs = names.map((key) => ({
    key,
    panelId: id + key,
    label: (
      <>
        {titles[key]}
        {key === "problems" && count}
      </>
    ),
  }));

  return (
    <div className="panel-tabs">
      <Tabs<PanelName> label="Panels" tabs={tabs} selected={selected} onSelect={setSelected} />
      {names.map((name) => (
        <div
          key={name}
          id={id + name}
          className="panel"
          role="tabpanel"
          aria-label={titles[name]}
          tabIndex={0}
          hidden={name !== selected}
        >
          {children[name]}
          <span className="scroll-cue" />
        </div>
      ))}
    </div>
  );
}
