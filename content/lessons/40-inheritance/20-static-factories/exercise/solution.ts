export class Playlist {
  constructor(readonly tracks: string[]) {}

  static parse<T extends Playlist>(
    this: new (tracks: string[]) => T,
    text: string,
  ): T {
    const tracks = text.split(",").map((track) => track.trim());
    if (tracks.includes("")) throw new Error("A track has no name.");
    return new this(tracks);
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
