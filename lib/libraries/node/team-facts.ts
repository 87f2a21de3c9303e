import path from "node:path";
import { z } from "zod";
import type { Library } from "../types";
import { type FactsFile, loadFactsFiles } from "./read-facts";

const names = z.array(z.string().min(1));
const typeFacts = z.strictObject({
  names: names.min(1),
  label: z.string().optional(),
  steps: z.enum(["copy", "mutate"]),
  except: names.optional(),
  notSteps: names.optional(),
  runBy: names.min(1).optional(),
  clone: z.string().optional(),
  drafts: names.optional(),
  callsBack: z.boolean().optional(),
  adds: names.optional(),
  replaces: z
    .array(
      z.strictObject({
        step: z.string(),
        instead: z.string(),
        drops: names.optional(),
        overridable: z.boolean().optional(),
      }),
    )
    .optional(),
  runsOnce: names.optional(),
  syncRun: z.string().optional(),
  givesLazy: z.boolean().optional(),
  isValue: z.boolean().optional(),
  subqueries: z.strictObject({ into: names, unless: names.optional() }).optional(),
  madeByReading: names.optional(),
  growsType: names.optional(),
});
const library = z.strictObject({
  title: z.string().optional(),
  packages: names.optional(),
  entries: names.min(1).optional(),
  commonJs: z.boolean().optional(),
  voidedBy: z.string().optional(),
  types: z.array(typeFacts).default([]),
});

/** Reads a team's facts file, which need not repeat its package's name. Throws an error that says what is wrong. */
export function readTeamFacts(file: string, name: string): FactsFile {
  let loaded: FactsFile;
  try {
    loaded = loadFactsFiles([file])[0]!;
  } catch (error) {
    const reason = (error as { errors?: { text: string }[] }).errors?.[0]?.text ?? (error as Error).message;
    throw new Error(`${path.basename(file)} cannot be read: ${reason}`, { cause: error });
  }
  const { data, error } = library.safeParse(loaded.facts);
  if (error) {
    const [{ path: place, message }] = error.issues as [z.core.$ZodIssue];
    throw new Error(`${path.basename(file)}${place.length > 0 ? `, at ${z.core.toDotPath(place)}` : ""}: ${message}`);
  }
  const facts: Library = { title: name, packages: [name], ...data };
  return { ...loaded, facts };
}
