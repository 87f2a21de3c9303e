import type { EditorKit } from "./types";
import type { TokenizeLine } from "../../highlight/tokenizer";
import { type AssetName, assetUrl, downloadScript, once } from "../../engine/browser/assets";
import { typescript } from "../../engine/browser/typescript";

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

const loadStyles = once("the editor", () => {
  const link = Object.assign(document.createElement("link"), { rel: "stylesheet", href: assetUrl("editorStyles") });
  return new Promise((resolve, reject) => {
    link.onload = resolve;
    link.onerror = () => {
      link.remove();
      reject(new Error("the server could not be reached"));
    };
    document.head.append(link);
  });
});

export const loadEditor = once("the editor", async (): Promise<EditorKit> => {
  const tokenizer = loadTokenizer();
  const [{ createEditorKit }, tokenizeLine] = await Promise.all([
    importAsset<typeof import("./kit")>("editor"),
    tokenizer,
    // A stylesheet cannot wait for a turn of its own.
    tokenizer.then(loadStyles),
    // Monaco measures the font once, so it has to be there first.
    document.fonts.ready,
  ]);
  return createEditorKit({ tokenizeLine, assist: typescript.assist, workerUrl: assetUrl("editorWorker") });
});
