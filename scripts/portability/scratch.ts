import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";

/** A temporary folder. It is outside the repository, so no package or setting can be picked up from there. */
export class Scratch {
  readonly folder = realpathSync(mkdtempSync(path.join(tmpdir(), "portability-")));

  write(name: string, text: string): this {
    const file = path.join(this.folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text);
    return this;
  }

  link(name: string, folder: string): void {
    const link = path.join(this.folder, name);
    mkdirSync(path.dirname(link), { recursive: true });
    symlinkSync(folder, link, "junction");
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
