const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-";
const bitsPerCharacter = 6;

// The first three codes are instructions; the rest stand for earlier phrases.
const narrowLiteral = 0;
const wideLiteral = 1;
const endMarker = 2;
const firstPhrase = 3;

export type Decompressed = { text: string } | { fault: "cut" | "damaged" | "too-long" };

/**
 * Reads what lz-string's `compressToEncodedURIComponent` writes. The library's own reader has no bound, so a small
 * payload can expand to gigabytes, and it does not tell a cut payload from an empty text.
 */
export function decompress(payload: string, maxLength: number): Decompressed {
  if (/[^A-Za-z0-9+-]/.test(payload)) return { fault: "damaged" };
  const bits = new BitReader(payload);
  const phrases: string[] = [];
  let previous = "";
  let text = "";

  for (;;) {
    // The writer is one phrase ahead, and its codes are just wide enough for the newest.
    const newestCode = firstPhrase + phrases.length;
    const code = bits.read(32 - Math.clz32(newestCode));
    const literal = code === narrowLiteral ? bits.read(8) : code === wideLiteral ? bits.read(16) : undefined;
    if (bits.exhausted) return { fault: "cut" };
    if (code === endMarker) return bits.onlyPaddingLeft ? { text } : { fault: "damaged" };

    let phrase: string | undefined;
    if (literal !== undefined) {
      phrase = String.fromCharCode(literal);
      phrases.push(phrase);
    } else {
      phrase = code === newestCode ? previous + previous.charAt(0) : phrases[code - firstPhrase];
    }
    if (!phrase) return { fault: "damaged" };
    if (text.length + phrase.length > maxLength) return { fault: "too-long" };

    if (previous) phrases.push(previous + phrase.charAt(0));
    text += phrase;
    previous = phrase;
  }
}

class BitReader {
  readonly #payload: string;
  #position = 0;

  constructor(payload: string) {
    this.#payload = payload;
  }

  /** A whole payload has at least one bit of padding after its end marker. */
  get exhausted(): boolean {
    return this.#left <= 0;
  }

  get onlyPaddingLeft(): boolean {
    return this.#left <= bitsPerCharacter && this.read(this.#left) === 0;
  }

  get #left(): number {
    return this.#payload.length * bitsPerCharacter - this.#position;
  }

  /** Characters are read from their highest bit, and numbers are built from their lowest. */
  read(width: number): number {
    let value = 0;
    for (let i = 0; i < width; i++, this.#position++) {
      const digit = alphabet.indexOf(this.#payload.charAt(Math.floor(this.#position / bitsPerCharacter)));
      value |= ((digit >> (bitsPerCharacter - 1 - (this.#position % bitsPerCharacter))) & 1) << i;
    }
    return value;
  }
}
