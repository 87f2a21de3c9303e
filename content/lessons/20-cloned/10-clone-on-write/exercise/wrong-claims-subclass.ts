export class AudioClip {
  readonly #path: string;
  #edits: string[];

  constructor(path: string, edits: string[] = []) {
    this.#path = path;
    this.#edits = edits;
  }

  trim(seconds: number): AudioClip {
    return new AudioClip(this.#path, [...this.#edits, `trim=${seconds}`]);
  }

  fade(seconds: number): this {
    return new AudioClip(this.#path, [...this.#edits, `fade=${seconds}`]) as this;
  }

  toString(): string {
    return `${this.#path}?${this.#edits.join("&")}`;
  }
}

export function preview(clip: AudioClip, faded: boolean): AudioClip {
  const short = clip.trim(30);
  return faded ? short.fade(3) : short;
}

const episode = new AudioClip("/finale.mp3");
console.log(`preview: ${preview(episode, true)}`);
console.log(`excerpt: ${episode.trim(300)}`);
