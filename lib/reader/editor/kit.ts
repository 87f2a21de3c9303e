import "./features";
import { registerLanguage } from "./language";
import { mount } from "./mount";
import { registerProviders } from "./providers";
import { followPageTheme } from "./theme";
import type { EditorHost, EditorKit } from "./types";

/** The entry point of the editor's bundle. Monaco's own TypeScript worker is left out: the course's checker serves it. */
export function createEditorKit({ tokenizeLine, assist, workerUrl }: EditorHost): EditorKit {
  globalThis.MonacoEnvironment = { getWorker: () => new Worker(workerUrl, { name: "Editor" }) };
  // Monaco rejects its own promises when it drops work, as it does when an editor closes. That is not a fault.
  addEventListener("unhandledrejection", (event) => {
    if (event.reason instanceof Error && event.reason.name === "Canceled") event.preventDefault();
  });
  registerLanguage(tokenizeLine);
  registerProviders(assist);
  followPageTheme();
  return { mount };
}
