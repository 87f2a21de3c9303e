import type { Language } from "../language";

/** The same language, with these set-up files run before each program. */
export function withSetUp(language: Language, setUp: readonly string[] | undefined): Language {
  return setUp?.length ? { ...language, load: (code) => language.load(code, setUp) } : language;
}
