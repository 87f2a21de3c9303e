import { type AssetName, once, preload } from "../engine/browser/assets";
import { languageOf, startBundler, startChecker } from "../engine/browser/languages";
import { Observable } from "../engine/browser/observable";
import type { TokenizeLine } from "../highlight/tokenizer";
import { type Files, type LanguageName, languageNameOf } from "../program/files";
import type { EditorKit } from "./editor/types";
import { whenIdle } from "./when-idle";

/**
 * - `reading`: the page is idle, and has an example on it.
 * - `editing`: the reader is in an editor, or has opened the playground.
 * - `link`: the playground has opened on a share link, which has no results yet.
 */
type Occasion = "reading" | "editing" | "link";

type Part = "sandbox" | "checker" | "editor" | "bundler";

/**
 * What loads ahead of need, and in what order. Each part has started before the next is fetched, since side by side
 * they would share the line and the processor, and all end late. Anything else, such as a package, is fetched by the
 * run or the check that needs it.
 *
 * The plain field takes typing until the editor is there, and the checker compiles until the bundler is. Python is
 * large, so a reader who only looks at it fetches none of it.
 */
const order: Record<LanguageName, Record<Occasion, Part[]>> = {
  typescript: {
    reading: ["editor", "checker", "bundler"],
    editing: ["checker", "editor", "bundler"],
    link: ["checker", "editor", "bundler"],
  },
  python: {
    reading: ["editor"],
    editing: ["editor"],
    // Its checker follows the interpreter down the line, since the link's types are asked for at once.
    link: ["sandbox", "editor"],
  },
};

/** They are asked for beside the script that will read them, and do not wait for it. */
const checkerFiles: AssetName[] = ["sandbox", "checker"];

/** What the playground asks for with its HTML, by its fragment. A link of several files does not show its language. */
export const filesWithPage: [fragment: RegExp, files: AssetName[]][] = [
  [/^($|#code\/|#src=)/, checkerFiles],
  [/^#python\//, ["pythonSandbox", "pythonWasm"]],
];

/** A part that takes longer than this no longer holds up the next. */
const patienceMs = 8000;

const editorLoader = once("the editor", () => import("./editor/load-editor"));

/** Monaco is poor at selecting, pasting and deleting by touch. */
export function isTouchScreen(): boolean {
  return matchMedia("(pointer: coarse)").matches;
}

function isSavingData(): boolean | undefined {
  return (navigator as { connection?: { saveData?: boolean } }).connection?.saveData;
}

/** Decides what the page fetches before it is asked. Its state is the editor's. */
class Loading extends Observable<{ kit?: EditorKit; trouble?: string }> {
  /** Settles when the parts that go before the editor have started. */
  #editorsTurn: Promise<unknown> = Promise.resolve();

  /** A program has come on screen. Returns a function that calls off what has not yet begun. */
  expect(occasion: Occasion, sample: Files): () => void {
    if (isSavingData()) return () => {};
    if (occasion === "reading") return whenIdle(() => this.begin(occasion, sample));
    this.begin(occasion, sample);
    return () => {};
  }

  /** A part that fails says so when it is needed, and is tried again then. */
  begin(occasion: Occasion, sample: Files): void {
    const start: Record<Part, () => Promise<unknown>> = {
      sandbox: () => languageOf(sample).prepare(),
      checker() {
        checkerFiles.forEach(preload);
        return startChecker(sample);
      },
      // A failure stays on screen, with its Retry, until the reader presses that.
      editor: async () => this.get().trouble ?? this.fetchEditor(),
      bundler: startBundler,
    };
    let turn: Promise<unknown> | undefined;
    for (const part of order[languageNameOf(sample)][occasion]) {
      if (part === "editor" && turn) this.#editorsTurn = turn;
      const step = (): Promise<unknown> =>
        Promise.race([start[part]().catch(() => {}), new Promise((resolve) => setTimeout(resolve, patienceMs))]);
      turn = turn?.then(step) ?? step();
    }
  }

  readonly fetchEditor = async (): Promise<void> => {
    await this.#editorsTurn;
    if (isTouchScreen() || this.get().kit) return;
    this.set({ trouble: undefined });
    await editorLoader()
      .then(({ loadEditor }) => loadEditor())
      .then(
        (kit) => this.set({ kit }),
        (error: Error) => this.set({ trouble: error.message }),
      );
  };

  /** The colours of edited code in the plain field. They come in the editor's turn. */
  async fetchTokenizer(): Promise<TokenizeLine> {
    // The effect that begins an occasion comes after the one that asks for this.
    await new Promise((resolve) => setTimeout(resolve));
    await this.#editorsTurn;
    return (await editorLoader()).loadTokenizer();
  }
}

export const loading = new Loading({});
