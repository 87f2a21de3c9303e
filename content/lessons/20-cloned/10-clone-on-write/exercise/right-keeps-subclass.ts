export class AudioClip {
  constructor(
    private readonly path: string,
    private readonly edits: string[] = [],
  ) {}

  trim(seconds: number): this {
    return this.with(`trim=${seconds}`);
  }

  fade(seconds: number): this {
    return this.with(`fade=${seconds}`);
  }

  toString(): string {
    return `${this.path}?${this.edits.join("&")}`;
  }

  private with(edit: string) {
    return new (this.constructor as any)(this.path, this.edits.concat(edit));
  }
}

export function preview(clip: AudioClip, faded: boolean): AudioClip {
  let short = clip.trim(30);
  if (faded) short = short.fade(3);
  return short;
}
