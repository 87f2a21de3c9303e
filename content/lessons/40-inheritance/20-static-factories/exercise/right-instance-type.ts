export class Playlist {
  constructor(readonly tracks: string[]) {}

  static parse<Class extends new (tracks: string[]) => any>(
    this: Class,
    text: string,
  ): InstanceType<Class> {
    if (/(^|,)\s*(,|$)/.test(text)) throw new SyntaxError("Blank track");
    return new this(text.trim().split(/\s*,\s*/));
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
