class Playlist {
  songs: string[] = [];

  add(this: this, song: string): this {
    this.songs.push(song);
    return this;
  }
}

const playlist = new Playlist()
  .add("So What");

// Never called. Both calls would throw; one is reported.
function mistakes() {
  const { add } = playlist;
  // @ts-expect-error TS2684 there is no receiver
  add("Naima");

  ["Naima"].forEach(playlist.add);
}

["Naima"].forEach((song) => playlist.add(song));

console.log(playlist.songs);
