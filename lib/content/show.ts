import path from "node:path";
import type { RecordedExample } from "../course/page";
import { endingText } from "../report/ending-text";
import type { LinkRow } from "../trace/view/types";
import { changeText, mainChanges, notesOf, outcomeWords, warningsOf } from "../trace/view/words";
import type { RecordedPage } from "./record-page";

/** A page's panels as text, for an author who is working without a browser. */
export function showPage({ page, verdicts }: RecordedPage): string {
  const lines = [`=== ${page.route}`, ...Object.values(page.examples).flatMap(showExample)];
  for (const { file, output, thrown, types, errors } of Object.values(page.pythons)) {
    lines.push(
      `--- ${file.name}`,
      ...section("Output", [output.trimEnd(), ...(thrown ? [`${thrown.name}: ${thrown.message}`] : [])]),
    );
    lines.push(
      ...section(
        "Types",
        types.map(({ name, type }) => `${name}: ${type}`),
      ),
    );
    lines.push(
      ...section(
        "Problems",
        errors.map(({ line, message }) => `line ${line} ${message}`),
      ),
    );
  }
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
  const chains = run.chain.chains.flatMap(({ head, subject, line, rows }) => [
    `line ${line}: ${head} ${subject ? `(${subject})` : ""}`,
    ...rows.flatMap(showRow),
  ]);
  return [
    `--- ${files[0]?.name}`,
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
  if (!pass) return [`  ${code}  not reached`];
  const returned = [outcomeWords[pass.outcome], pass.result, pass.value].filter(Boolean).join(" ");
  const details = [
    ...mainChanges(pass).map((change) => `${change.path} ${changeText(change)}`),
    ...warningsOf(pass),
    ...notesOf(pass),
  ];
  return [
    `  ${code}${count > 1 ? ` ×${count}` : ""}  : ${type}  [${returned}]`,
    ...details.map((detail) => `      ${detail}`),
  ];
}

function section(title: string, lines: readonly string[]): string[] {
  const shown = lines.filter(Boolean);
  return shown.length === 0 ? [] : [`  ${title}`, ...shown.map((line) => line.replace(/^/gm, "    "))];
}
