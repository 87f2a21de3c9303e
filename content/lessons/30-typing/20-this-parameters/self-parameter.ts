abstract class Media<Self extends Media<Self>> {
  title = "Untitled";

  rename(this: Self, title: string): Self {
    this.title = title;
    return this;
  }
}

class Album extends Media<Album> {
  tracks = 8;
}

class LiveAlbum extends Album {
  venue = "Village Vanguard";
}

const studio = new Album()
  .rename("Blue Hours");

const live = new LiveAlbum()
  .rename("Sunday Set");

console.log(studio.tracks);
// @ts-expect-error TS2339 Self is Album here too
console.log(live.venue);
