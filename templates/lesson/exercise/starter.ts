export class Playlist {
  readonly tracks: string[] = [];

  add(track: string) {
    this.tracks.push(track);
  }
}
