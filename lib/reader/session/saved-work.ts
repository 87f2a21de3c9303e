import { type Files, sameFiles } from "../../program/files";
import {
  dropSetAside,
  readDraft,
  removeDraft,
  saveDraft,
  setAside,
  type SetAsideVersion,
  starterChanged,
  subscribe,
} from "../storage";
import { Observable } from "../../engine/browser/observable";
import type { Session } from "./session";

const resetMessage = "The original code is back.";

export interface SavedWorkState {
  /** What was there before the last reset or removal, until the next edit. */
  undo?: { files: Files; message: string };
  /** The reader's edits were made to an earlier version of the example. */
  starterIsNewer: boolean;
}

/** Keeps a session's text in storage. Every way of replacing that text goes through here, and none loses it. */
export class SavedWork extends Observable<SavedWorkState> {
  readonly id: string;
  readonly isStored: boolean;
  readonly #session: Session;

  /** Without an id, nothing is stored. */
  constructor(id: string | undefined, session: Session) {
    super({ starterIsNewer: false });
    this.id = id ?? "";
    this.isStored = id !== undefined;
    this.#session = session;
  }

  /** Restores any draft, and follows what other tabs do to it until the returned function is called. */
  connect(): () => void {
    let known = readDraft(this.id);
    if (known && !sameFiles(known.files, this.#original)) {
      this.#session.load(known.files);
      this.set({ starterIsNewer: starterChanged(known, this.#original) });
    }
    return subscribe(() => {
      const draft = readDraft(this.id);
      if (draft === known) return;
      known = draft;
      const files = draft?.files ?? this.#original;
      if (sameFiles(files, this.#files)) return;
      this.set({ undo: draft ? undefined : { files: this.#files, message: resetMessage } });
      this.#session.load(files);
    });
  }

  edit(files: Files): void {
    this.#session.edit(files);
    this.#save();
  }

  reset(): void {
    if (!this.#isEdited) return this.#session.load(this.#original);
    const undo = { files: this.#files, message: resetMessage };
    this.load(this.#original);
    this.set({ undo, starterIsNewer: false });
  }

  remove(fileName: string): void {
    const undo = { files: this.#files, message: `${fileName} was removed.` };
    this.rearrange(this.#files.filter(({ name }) => name !== fileName));
    this.set({ undo });
  }

  /** Adds, renames or removes a file. Code that has run runs again, and code that has not still waits to be asked. */
  rearrange(files: Files): void {
    if (this.#session.get().ranFiles) this.edit(files);
    else this.load(files);
  }

  undo(): void {
    const { undo } = this.get();
    if (undo) this.load(undo.files);
  }

  /** Changes the files without running them. */
  load(files: Files): void {
    this.#session.load(files);
    this.#save();
  }

  /** Puts other code in place of the reader's, which is set aside to be offered back. */
  replace(files: Files): void {
    if (this.isStored && this.#isEdited && !sameFiles(files, this.#files)) setAside(this.id, this.#files);
    this.load(files);
  }

  restore(version: SetAsideVersion): void {
    this.replace(version.files);
    dropSetAside(this.id, version);
  }

  chooseStarter(useNew: boolean): void {
    if (useNew) this.replace(this.#original);
    else this.#save();
    this.set({ starterIsNewer: false });
  }

  get #files(): Files {
    return this.#session.get().files;
  }

  get #original(): Files {
    return this.#session.original.files;
  }

  get #isEdited(): boolean {
    return !sameFiles(this.#files, this.#original);
  }

  #save(): void {
    if (this.get().undo) this.set({ undo: undefined });
    if (!this.isStored) return;
    if (this.#isEdited) saveDraft(this.id, this.#files, this.#original);
    else removeDraft(this.id);
  }
}
