import type { KeyboardEvent, ReactNode } from "react";

export interface Tab<Key extends string> {
  key: Key;
  label: ReactNode;
  panelId: string;
}

interface TabsProps<Key extends string> {
  label: string;
  tabs: Tab<Key>[];
  selected: Key;
  onSelect(key: Key): void;
}

export function Tabs<Key extends string>({ label, tabs, selected, onSelect }: TabsProps<Key>): ReactNode {
  function move(event: KeyboardEvent<HTMLElement>, from: number): void {
    const to = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const index = (to + tabs.length) % tabs.length;
    onSelect(tabs[index]!.key);
    (event.currentTarget.parentElement?.children[index] as HTMLElement).focus();
  }

  return (
    <div className="tabs" role="tablist" aria-label={label}>
      {tabs.map(({ key, label, panelId }, index) => (
        <button
          key={key}
          type="button"
          role="tab"
          aria-selected={key === selected}
          aria-controls={panelId}
          tabIndex={key === selected ? 0 : -1}
          onClick={() => onSelect(key)}
          onKeyDown={(event) => move(event, index)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
