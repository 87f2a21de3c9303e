import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Playlist, RadioPlaylist } from "./starter.js";

let constructions = 0;

class PartyPlaylist extends Playlist {
  volume = 11;

  constructor(tracks: string[]) {
    constructions += 1;
    super(tracks);
  }
}

check("parse() builds the class it is called on", () => {
  expect(RadioPlaylist.parse("Naima"), "RadioPlaylist.parse(…)").toBeInstanceOf(RadioPlaylist);
  expect(Playlist.parse("Naima").constructor, "the class of Playlist.parse(…)").toBe(Playlist);
  const party = PartyPlaylist.parse("Naima");
  expect(party, "parse() on a subclass written later").toBeInstanceOf(PartyPlaylist);
  expect(party.volume, "a field of that subclass").toBe(11);
});

check("tracks are split and trimmed as before, and steps can follow", () => {
  const radio = RadioPlaylist.parse(" So What,Naima , Naima");
  expect(radio.add("Oleo").jingle(), "the result of add() and jingle()").toBe(radio);
  expect(radio.tracks, "its tracks").toEqual(["So What", "Naima", "Naima", "Oleo", "Station jingle"]);
});

check("parse() refuses a blank track, before any constructor runs", () => {
  constructions = 0;
  for (const text of ["So What, , Naima", "", " ", "Naima,", ",Naima", "So What,,Naima"]) {
    expect(() => Playlist.parse(text), `parse("${text}")`).toThrow();
    expect(() => PartyPlaylist.parse(text), `parse("${text}") on a subclass`).toThrow();
  }
  expect(constructions, "the number of constructor calls").toBe(0);
});

checkTypes("parse() has the type of the class it is called on", () => {
  expectType(Playlist.parse("Naima")).toBe<Playlist>();
  expectType(RadioPlaylist.parse("Naima").add("So What").jingle()).toBe<RadioPlaylist>();
  expectType(PartyPlaylist.parse("Naima")).toBe<PartyPlaylist>();
});

checkTypes("a subclass that needs another argument cannot use parse()", () => {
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

checkTypes("the constructor is still public", () => {
  new Playlist(["Naima"]);
  new RadioPlaylist(["Naima"]);
});
