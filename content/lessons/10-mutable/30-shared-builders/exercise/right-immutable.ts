export class ImageOptions {
  constructor(
    private readonly pixels = 1200,
    private readonly effects: readonly string[] = [],
  ) {}

  width(pixels: number) {
    return new ImageOptions(pixels, this.effects);
  }

  effect(name: string) {
    return new ImageOptions(this.pixels, [...this.effects, name]);
  }

  url(file: string) {
    return `/${file}?w=${this.pixels}&fx=${this.effects}`;
  }
}

export const houseStyle = () => new ImageOptions().effect("sharpen");
export const avatar = (file: string) =>
  houseStyle().effect("round").width(64).url(file);
export const banner = (file: string) => houseStyle().url(file);
