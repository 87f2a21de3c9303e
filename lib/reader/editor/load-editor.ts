import type { EditorKit } from "./types";
import type { TokenizeLine } from "../../highlight/tokenizer";
import { type AssetName, once } from "../../engine/browser/assets";
import { downloadScript, downloadText } from "../../engine/browser/download";

async function importAsset<Module>(name: AssetName): Promise<Module> {
  const url = await downloadScript(name);
  try {
    return await import(/* turbopackIgnore: true */ /* webpackIgnore: true */ url);
  } finally {
    URL.revokeObjectURL(url);
  }
}

export const loadTokenizer = once("the editor", async (): Promise<TokenizeLine> => {
  const { default: createTokenizer } = await importAsset<typeof import("./tokenizer-entry")>("tokenizer");
  return createTokenizer();
});

const loadStyles = once("the editor", async () => {
  document.head.append(
    Object.assign(document.createElement("style"), { textContent: await downloadText("editorStyles") }),
  );
});

export const loadEditor = once("the editor", async (): Promise<EditorKit> => {
  const tokenizer = loadTokenizer();
  const [{ createEditorKit }, tokenizeLine] = await Promise.all([
    importAsset<typeof import("./kit")>("editor"),
    tokenizer,
    tokenizer.then(loadStyles),
    // Monaco measures the font once, so it has to be there first.
    document.fonts.ready,
  ]);
  return createEditorKit(tokenizeLine);
});
