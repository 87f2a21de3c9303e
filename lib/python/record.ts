import { normalizeText } from "../program/decode-text";
import { checkDeclarations } from "./declarations";
import { Interpreter } from "./interpreter";
import type { Markers, PythonOutcome } from "./protocol";
import { analyse, type PyrightFindings } from "./pyright";
import type { PythonRecording } from "./types";

export type { PythonRecording };

/** Runs and type-checks Python files. Pass them all at once: starting the tools is most of the cost. */
export async function recordPython(sources: readonly string[]): Promise<PythonRecording[]> {
  if (sources.length === 0) return [];
  const texts = sources.map(normalizeText);
  const interpreter = new Interpreter();
  try {
    const markers = await interpreter.readMarkers(texts);
    const probes = markers.flatMap(({ queries }) => queries.flatMap(({ probe }) => probe?.source ?? []));
    const analysing = analyse([...texts, ...probes]);
    const running = runInTurn(interpreter, texts);
    // If one fails, the other must still end before this returns.
    await Promise.allSettled([analysing, running]);
    const [analyses, runs] = await Promise.all([analysing, running]);
    return texts.map((text, index) => assemble(text, markers[index]!, runs[index]!, analyses));
  } finally {
    await interpreter.close();
  }
}

async function runInTurn(interpreter: Interpreter, sources: string[]): Promise<PythonOutcome[]> {
  const runs: PythonOutcome[] = [];
  for (const source of sources) runs.push(await interpreter.run(source));
  return runs;
}

function assemble(
  source: string,
  markers: Markers,
  run: PythonOutcome,
  analyses: Map<string, PyrightFindings>,
): PythonRecording {
  const errors = analyses.get(source)?.errors ?? [];
  const failures = checkDeclarations(markers.declarations, errors, run);
  if (run.stopped !== undefined) failures.push({ line: 1, message: run.stopped });

  const types: PythonRecording["types"] = [];
  for (const { line, probe } of markers.queries) {
    const type = probe && analyses.get(probe.source)?.revealed;
    if (!probe) failures.push({ line, message: `"# ^?" points at nothing. Put the ^ under a name in the code above.` });
    else if (!type) failures.push({ line, message: `Pyright gives no type for "${probe.name}". Is it unreachable?` });
    else types.push({ line, name: probe.name, type });
  }

  const recording: PythonRecording = { output: run.output, types, errors, failures };
  failures.sort((a, b) => a.line - b.line);
  if (run.uncaught) {
    const { name, message, lines } = run.uncaught;
    recording.thrown = { name, message, line: lines.at(-1) ?? 1 };
  }
  return recording;
}
