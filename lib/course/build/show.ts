import path from "node:path";
import type { RecordedExample } from "../page";
import type { RecordedPage } from "./record-page";
import { section, showPanels } from "./show-panels";

/** A page's panels as text, for an author who is working without a browser. */
export function showPage({ page, verdicts }: RecordedPage): string {
  const lines = [`=== ${page.route}`, ...Object.values(page.examples).flatMap(showExample)];
  if (page.exercise) lines.push(...showExample(page.exercise.starter));
  for (const { path: file, results } of verdicts) {
    const failed = results.flatMap(({ name, failure }) =>
      failure ? [`${name}. Expected: ${failure.expected}. Happened: ${failure.actual}`] : [],
    );
    lines.push(
      `--- ${path.basename(file)} passes ${results.length - failed.length} of ${results.length}`,
      ...section("Fails", failed),
    );
  }
  return lines.join("\n");
}

function showExample({ files, types, run }: RecordedExample): string[] {
  return [`--- ${files[0]?.name}`, ...showPanels(types, run)];
}
