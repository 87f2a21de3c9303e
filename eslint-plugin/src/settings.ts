import type { ChainFacts, Replacement } from "../../lib/libraries/types";

const LISTS = ["except", "notSteps", "runBy", "drafts", "adds", "growsType", "madeByReading", "runsOnce"];

/** The facts in `settings: { "return-this": { facts: […] } }`. Throws if they are malformed. */
export function teamFacts(settings: Record<string, unknown>): ChainFacts[] {
  const own = settings["return-this"] ?? {};
  const { facts = [], ...others } = own as { facts?: unknown };
  expect(Object.keys(others).length === 0, "", "an object whose only key is facts");
  expect(Array.isArray(facts), ".facts", "a list, with one entry for each library");
  (facts as Partial<ChainFacts>[]).forEach((library, index) => {
    const at = `.facts[${index}]`;
    expect(typeof library?.title === "string", `${at}.title`, "the library's name");
    expect(isNames(library.packages), `${at}.packages`, "a list of npm package names");
    expect(Array.isArray(library.types), `${at}.types`, "a list");
    library.types!.forEach((type, position) => {
      const entry = `${at}.types[${position}]`;
      expect(isNames(type?.names), `${entry}.names`, "a list of class or interface names");
      expect(["copy", "mutate"].includes(type.steps), `${entry}.steps`, '"copy" or "mutate"');
      for (const [key, value] of Object.entries(type))
        expect(
          !LISTS.includes(key) || value === undefined || isNames(value),
          `${entry}.${key}`,
          "a list of method names",
        );
      const { replaces = [], subqueries } = type;
      expect(
        Array.isArray(replaces) && replaces.every(isReplacement),
        `${entry}.replaces`,
        "a list of { step, instead }",
      );
      expect(
        !subqueries || (isNames(subqueries.into) && isNames(subqueries.unless ?? [])),
        `${entry}.subqueries`,
        "{ into, unless }, each a list of method names",
      );
    });
  });
  return facts as ChainFacts[];
}

function isReplacement(value: Partial<Replacement> | undefined): boolean {
  return isNames([value?.step, value?.instead]) && isNames(value?.drops ?? []);
}

function isNames(value: unknown): boolean {
  return Array.isArray(value) && value.every((name) => typeof name === "string");
}

function expect(holds: boolean, place: string, wanted: string): void {
  if (!holds) throw new Error(`In the ESLint config, settings["return-this"]${place} should be ${wanted}.`);
}
