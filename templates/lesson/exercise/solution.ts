export class Playlist {
  readonly tracks: string[] = [];

  add(track: string): this {
    this.tracks.push(track);
    return this;
  }
}
