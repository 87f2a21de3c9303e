export class Playlist {
  readonly tracks: string[] = [];

  add(track: string): Playlist {
    const copy = new Playlist();
    copy.tracks.push(...this.tracks, track);
    return copy;
  }
}
