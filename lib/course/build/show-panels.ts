import { endingText } from "../../report/ending-text";
import type { RunReport, TypeReport } from "../../report/report";
import type { LinkRow } from "../../report/chain/types";
import { badgeText } from "../../report/chain/words";
import { storyOf } from "../../report/flow/paths";
import type { FlowPicture } from "../../report/flow/types";

/** An example's panels as lines of text. */
export function showPanels(types: TypeReport, run: RunReport): string[] {
  const chains = run.chain.chains.flatMap(({ head, subject, line, rows, picture }) => [
    `line ${line}: ${head} ${subject ? `(${subject})` : ""}`,
    ...(picture ? showPicture(picture) : []),
    ...rows.flatMap(showRow),
  ]);
  return [
    ...section("Output", [...run.lines.map(({ text }) => text), (run.ending && endingText(run.ending)) ?? ""]),
    ...section(
      "Types",
      types.queries.map(({ text }) => text),
    ),
    ...section("Chain", [...chains, run.chain.cut ? `The trace was cut ${run.chain.cut}.` : ""]),
    ...section(
      "Problems",
      types.problems.map(({ line, code, message }) => `line ${line} ${code}: ${message}`),
    ),
  ];
}

function showRow({ code, type, count, calls, passes: [pass] }: LinkRow): string[] {
  if (!pass) return [`  ${code}  : ${type}  [${count > 0 ? "ran, but was not recorded" : "not run"}]`];
  const { gist = [], sample, replacesValue, changes = pass.changes, track } = pass.flow ?? {};
  const returned = [badgeText(pass), pass.result, replacesValue ? sample : pass.value].filter(Boolean).join(" ");
  const details = [
    ...[...changes, ...(pass.summary ?? [])].map(({ path, text }) => `${path} ${text}`),
    gist.join(" · "),
    track?.words.map(({ text, value }) => (value ? `${text} ${value}` : text)).join(" · "),
    ...(calls?.functions ?? []).map(({ text, sample }) => `${text} ${sample ?? ""}`.trim()),
    ...pass.warnings.map((warning) => `warning: ${warning}`),
    ...pass.notes,
  ];
  return [
    `  ${code}${count > 1 ? ` ×${count}` : ""}${type ? `  : ${type}` : ""}  [${returned}]`,
    ...details.filter(Boolean).map((detail) => `      ${detail}`),
  ];
}

function showPicture({ columns }: FlowPicture): string[] {
  const stories = columns[0]!.cells.map(({ label }, index) => `${label}: ${storyOf(columns, { column: 0, index })}`);
  return [
    `  flow picture: ${columns.map(({ name }) => name).join(" | ")}`,
    ...stories.map((story) => `      ${story}`),
  ];
}

export function section(title: string, lines: readonly string[]): string[] {
  const shown = lines.filter(Boolean);
  return shown.length === 0 ? [] : [`  ${title}`, ...shown.map((line) => line.replace(/^/gm, "    "))];
}
