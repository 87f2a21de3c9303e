import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Playlist } from "./starter.js";

check("add() returns the playlist that it was called on", () => {
  const playlist = new Playlist();
  expect(playlist.add("Intro"), "the result of add()").toBe(playlist);
});

check("a chain keeps every track", () => {
  const { tracks } = new Playlist().add("Intro").add("Outro");
  expect(tracks, "the tracks").toEqual(["Intro", "Outro"]);
});

checkTypes("add() gives a Playlist, and takes only text", () => {
  expectType(new Playlist().add("Intro")).toBe<Playlist>();
  // @ts-expect-error a track is named by a string
  new Playlist().add(1);
});
