class Playlist {
  songs: string[] = [];

  add(song: string): this {
    this.songs.push(song);
    return this;
  }
}

const playlist = new Playlist()
  .add("So What");

console.log(playlist.songs);

const { add } = playlist;
// @throws TypeError
add("Naima");
