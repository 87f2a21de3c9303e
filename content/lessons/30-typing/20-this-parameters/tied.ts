class Playlist {
  songs: string[] = [];

  add(song: string): this {
    this.songs.push(song);
    return this;
  }

  queue = (song: string): this => this.add(song);
}

const playlist = new Playlist();

const add = playlist.add.bind(playlist);
const { queue } = playlist;
add("So What");
queue("Naima");

const copy = Object.assign(new Playlist(), playlist);
copy.songs = [];
copy.queue("Footprints");

console.log("original", playlist.songs);
console.log("copy", copy.songs);
