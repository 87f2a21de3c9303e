import type { ReactNode } from "react";
import type { Starter } from "@/lib/course/starter";
import { hasAsset } from "@/lib/engine/browser/assets";
import { type LanguageName, languageTitles } from "@/lib/program/files";
import { draftAddresses, starterAddress } from "./address";
import { goTo } from "./go-to";

interface ProgramMenuProps {
  language: LanguageName;
  starters: Starter[];
  chosen: string | undefined;
}

/** Chooses which program is open: the draft of a language, or a library's starter. */
export function ProgramMenu({ language, starters, chosen = "" }: ProgramMenuProps): ReactNode {
  return (
    <div className="program-menu">
      {hasAsset("pythonWasm") && (
        <div className="switch" role="group" aria-label="Language">
          {(Object.keys(languageTitles) as LanguageName[]).map((name) => (
            <button
              key={name}
              type="button"
              aria-pressed={name === language}
              onClick={() => name === language || goTo(draftAddresses[name])}
            >
              {languageTitles[name]}
            </button>
          ))}
        </div>
      )}
      {starters.length > 0 && (
        <select
          aria-label="Starters"
          value={chosen}
          onChange={({ target: { value } }) => goTo(value ? starterAddress(value) : draftAddresses[language])}
        >
          <option value="">{chosen ? "My draft" : "Starters…"}</option>
          {starters.map(({ slug, title }) => (
            <option key={slug} value={slug}>
              {title}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
