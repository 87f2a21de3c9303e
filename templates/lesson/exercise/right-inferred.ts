export class Playlist {
  tracks: readonly string[] = [];

  add(track: string) {
    this.tracks = [...this.tracks, track];
    return this;
  }
}
