export class ImageOptions {
  #width = 1200;
  #effects: string[] = [];

  width(pixels: number): this {
    this.#width = pixels;
    return this;
  }

  effect(name: string): this {
    this.#effects = [name];
    return this;
  }

  url(file: string): string {
    return `/${file}?w=${this.#width}&fx=${this.#effects.join(",")}`;
  }
}

export const houseStyle = new ImageOptions().effect("sharpen");

export function avatar(file: string): string {
  return houseStyle.width(64).effect("round").url(file);
}

export function banner(file: string): string {
  return houseStyle.url(file);
}

console.log(banner("sea.jpg"));
console.log(avatar("ada.jpg"));
console.log(banner("sea.jpg")); // should match the first line
