import { check, checkTypes, expect, expectType } from "return-this/checks";
import { AudioClip, preview } from "./starter.js";

check("trim() returns a copy and leaves its base alone", () => {
  const base = new AudioClip("/a.mp3").fade(2);
  const cut = base.trim(90);
  expect(base.toString(), "the base").toBe("/a.mp3?fade=2");
  expect(cut.toString(), "the copy").toBe("/a.mp3?fade=2&trim=90");
});

check("fade() returns a copy and leaves its base alone", () => {
  const base = new AudioClip("/a.mp3").trim(90);
  const soft = base.fade(2);
  expect(base.toString(), "the base").toBe("/a.mp3?trim=90");
  expect(soft.toString(), "the copy").toBe("/a.mp3?trim=90&fade=2");
});

check("preview() fades only when asked", () => {
  const faded = preview(new AudioClip("/a.mp3"), true);
  const plain = preview(new AudioClip("/a.mp3"), false);
  expect(faded.toString(), "a faded preview").toBe("/a.mp3?trim=30&fade=3");
  expect(plain.toString(), "a plain preview").toBe("/a.mp3?trim=30");
});

check("one clip gives a preview and an excerpt", () => {
  const clip = new AudioClip("/a.mp3");
  preview(clip, true);
  expect(clip.trim(300).toString(), "the excerpt").toBe("/a.mp3?trim=300");
});

checkTypes("the steps take numbers and return an AudioClip", () => {
  expectType(new AudioClip("/a.mp3").trim(90)).toBe<AudioClip>();
  expectType(new AudioClip("/a.mp3").fade(2)).toBe<AudioClip>();
  // @ts-expect-error
  new AudioClip("/a.mp3").trim("90");
});
