import "./features";
import type { TokenizeLine } from "../../highlight/tokenizer";
import { languageIds, registerLanguage } from "./language";
import { mount } from "./mount";
import { registerProviders } from "./providers";
import { registerQuickFixes } from "./quick-fixes";
import { registerRefactoring } from "./refactoring";
import { followPageTheme } from "./theme";
import type { EditorKit } from "./types";
import { view } from "./view";

/** The entry point of the editor's bundle. Monaco's own TypeScript worker is left out: the course's checker serves it. */
export function createEditorKit(tokenizeLine: TokenizeLine): EditorKit {
  // Monaco rejects its own promises when it drops work, as it does when an editor closes. That is not a fault.
  addEventListener("unhandledrejection", (event) => {
    if (event.reason instanceof Error && event.reason.name === "Canceled") event.preventDefault();
  });
  for (const languageId of languageIds) {
    registerLanguage(languageId, tokenizeLine);
    registerProviders(languageId);
    registerQuickFixes(languageId);
    registerRefactoring(languageId);
  }
  followPageTheme();
  return { mount, view };
}
