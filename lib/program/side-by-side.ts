import { diffArrays } from "diff";

export interface DiffRow {
  left?: string;
  right?: string;
  changed: boolean;
}

/** Lines up two texts: a run of removed lines stands beside the run of added lines that replaces it. */
export function sideBySide(left: string, right: string): DiffRow[] {
  const rows: DiffRow[] = [];
  let unpaired = 0;
  for (const { value, added, removed } of diffArrays(left.trimEnd().split("\n"), right.trimEnd().split("\n"))) {
    if (!added) unpaired = 0;
    for (const line of value) {
      if (added && unpaired > 0) rows[rows.length - unpaired--]!.right = line;
      else rows.push({ left: added ? undefined : line, right: removed ? undefined : line, changed: added || removed });
      if (removed) unpaired++;
    }
  }
  return rows;
}
