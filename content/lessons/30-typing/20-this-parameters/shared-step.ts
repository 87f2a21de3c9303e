interface Tagged {
  tags: string[];
}

function tag<T extends Tagged>(this: T, label: string): T {
  this.tags.push(label);
  return this;
}

class Playlist {
  tags: string[] = [];
  songs: string[] = [];
  tag = tag;

  add(song: string): this {
    this.songs.push(song);
    return this;
  }
}

class Podcast {
  tags: string[] = [];
  tag = tag;
}

const playlist = new Playlist()
  .tag("jazz")
  .add("So What");

const podcast = new Podcast()
  .tag("history");

console.log(playlist.tags, podcast.tags);
