import { check, checkIfTypes, checkTypes, expect, expectType } from "return-this/checks";
import { AudioClip, preview } from "./starter.js";

class Jingle extends AudioClip {
  loops = true;
}

check("trim() returns a copy and leaves its base alone", () => {
  const base = new AudioClip("/a.mp3", ["gain=4"]);
  const cut = base.trim(90);
  expect(cut.trim(90).toString(), "a copy of the copy").toBe("/a.mp3?gain=4&trim=90&trim=90");
  expect(cut.toString(), "the copy").toBe("/a.mp3?gain=4&trim=90");
  expect(base.toString(), "the base").toBe("/a.mp3?gain=4");
  expect(cut, "the copy").toBeInstanceOf(AudioClip);
});

check("fade() returns a copy and leaves its base alone", () => {
  const base = new AudioClip("/b.mp3").trim(90);
  const soft = base.fade(2);
  expect(soft.fade(2).toString(), "a copy of the copy").toBe("/b.mp3?trim=90&fade=2&fade=2");
  expect(soft.toString(), "the copy").toBe("/b.mp3?trim=90&fade=2");
  expect(base.toString(), "the base").toBe("/b.mp3?trim=90");
  expect(soft, "the copy").toBeInstanceOf(AudioClip);
});

check("preview() trims, fades only when asked, and leaves its clip alone", () => {
  const clip = new AudioClip("/a.mp3", ["gain=4"]);
  expect(preview(clip, true).toString(), "a faded preview").toBe("/a.mp3?gain=4&trim=30&fade=3");
  expect(preview(clip, false).toString(), "a plain preview").toBe("/a.mp3?gain=4&trim=30");
  expect(clip.toString(), "the clip").toBe("/a.mp3?gain=4");
});

checkIfTypes(
  "trim() is typed as a subclass only if it makes one",
  () => new Jingle("/a.mp3").trim(5).loops,
  () => expect(new Jingle("/a.mp3").trim(5), "trim() on a Jingle, which is typed Jingle,").toBeInstanceOf(Jingle),
);

checkIfTypes(
  "fade() is typed as a subclass only if it makes one",
  () => new Jingle("/a.mp3").fade(1).loops,
  () => expect(new Jingle("/a.mp3").fade(1), "fade() on a Jingle, which is typed Jingle,").toBeInstanceOf(Jingle),
);

checkTypes("the steps take numbers and return an AudioClip", () => {
  expectType(new AudioClip("/a.mp3").trim(90)).toBe<AudioClip>();
  expectType(new AudioClip("/a.mp3").fade(2)).toBe<AudioClip>();
  // @ts-expect-error
  new AudioClip("/a.mp3").trim("90");
  // @ts-expect-error
  new AudioClip("/a.mp3").fade("2");
});
