import { endingText } from "../../report/ending-text";
import type { RunReport, TypeReport } from "../../report/report";
import type { LinkRow } from "../../report/chain/types";
import { badgeText } from "../../report/chain/words";

/** An example's panels as lines of text. */
export function showPanels(types: TypeReport, run: RunReport): string[] {
  const chains = run.chain.chains.flatMap(({ head, subject, line, rows }) => [
    `line ${line}: ${head} ${subject ? `(${subject})` : ""}`,
    ...rows.flatMap(showRow),
  ]);
  return [
    ...section("Output", [...run.lines.map(({ text }) => text), (run.ending && endingText(run.ending)) ?? ""]),
    ...section(
      "Types",
      types.queries.map(({ text }) => text),
    ),
    ...section("Chain", chains),
    ...section(
      "Problems",
      types.problems.map(({ line, code, message }) => `line ${line} ${code}: ${message}`),
    ),
  ];
}

function showRow({ code, type, count, passes: [pass] }: LinkRow): string[] {
  if (!pass) return [`  ${code}  : ${type}  [not run]`];
  const returned = [badgeText(pass), pass.result, pass.value].filter(Boolean).join(" ");
  const details = [
    ...[...pass.changes, ...(pass.summary ?? [])].map(({ path, text }) => `${path} ${text}`),
    ...pass.warnings.map((warning) => `warning: ${warning}`),
    ...pass.notes,
  ];
  return [
    `  ${code}${count > 1 ? ` ×${count}` : ""}  : ${type}  [${returned}]`,
    ...details.map((detail) => `      ${detail}`),
  ];
}

export function section(title: string, lines: readonly string[]): string[] {
  const shown = lines.filter(Boolean);
  return shown.length === 0 ? [] : [`  ${title}`, ...shown.map((line) => line.replace(/^/gm, "    "))];
}
