import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Playlist, RadioPlaylist } from "./starter.js";

check("parse() builds the class it is called on", () => {
  const radio = RadioPlaylist.parse("So What, Naima");
  expect(radio, "RadioPlaylist.parse(…)").toBeInstanceOf(RadioPlaylist);
  expect(radio.tracks, "its tracks").toEqual(["So What", "Naima"]);
  expect(Playlist.parse("Naima"), "Playlist.parse(…)").not.toBeInstanceOf(RadioPlaylist);
});

check("parse() refuses a blank track", () => {
  expect(() => Playlist.parse("So What, , Naima"), 'parse("So What, , Naima")').toThrow();
  expect(() => Playlist.parse(""), 'parse("")').toThrow();
});

check("No constructor runs for refused text", () => {
  let runs = 0;
  class CountedPlaylist extends Playlist {
    constructor(tracks: string[]) {
      runs += 1;
      super(tracks);
    }
  }
  expect(() => CountedPlaylist.parse("Naima,"), 'parse("Naima,")').toThrow();
  expect(runs, "the number of constructor calls").toBe(0);
});

checkTypes("parse() has the type of the class it is called on", () => {
  class PartyPlaylist extends Playlist {
    volume = 11;
  }
  expectType(Playlist.parse("Naima")).toBe<Playlist>();
  expectType(RadioPlaylist.parse("Naima").add("So What").jingle()).toBe<RadioPlaylist>();
  expectType(PartyPlaylist.parse("Naima")).toBe<PartyPlaylist>();
});

checkTypes("A subclass that needs another argument cannot use parse()", () => {
  class Album extends Playlist {
    constructor(
      tracks: string[],
      readonly artist: string,
    ) {
      super(tracks);
    }
  }
  Playlist.parse("Naima");
  // @ts-expect-error
  Album.parse("Naima");
});
