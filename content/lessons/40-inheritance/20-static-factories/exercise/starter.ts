export class Playlist {
  constructor(readonly tracks: string[]) {}

  static parse(text: string): Playlist {
    const tracks = text.split(",").map((track) => track.trim());
    return new Playlist(tracks);
  }

  add(track: string): this {
    this.tracks.push(track);
    return this;
  }
}

export class RadioPlaylist extends Playlist {
  jingle(): this {
    return this.add("Station jingle");
  }
}

const morning = RadioPlaylist.parse("So What, Naima").add("Footprints");
console.log(morning instanceof RadioPlaylist, morning.tracks);
