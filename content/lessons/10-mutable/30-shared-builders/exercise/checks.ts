import { check, checkTypes, expect, expectType } from "return-this/checks";
import { avatar, banner, houseStyle, ImageOptions } from "./starter.js";

check("effect() adds, and width() replaces", () => {
  const options = new ImageOptions();
  options.effect("blur").width(300).effect("grey").width(500);
  expect(options.url("a.jpg"), "the URL").toBe("/a.jpg?w=500&fx=blur,grey");
});

check("every avatar is sharpened and round", () => {
  expect(avatar("a.jpg"), "an avatar").toBe("/a.jpg?w=64&fx=sharpen,round");
  expect(avatar("b.jpg"), "the next").toBe("/b.jpg?w=64&fx=sharpen,round");
});

check("an avatar does not change the next banner", () => {
  avatar("a.jpg");
  expect(banner("b.jpg"), "the banner").toBe("/b.jpg?w=1200&fx=sharpen");
});

check("houseStyle() makes a new builder each time", () => {
  expect(typeof houseStyle, "typeof houseStyle").toBe("function");
  houseStyle().width(10).effect("blur");
  const url = houseStyle().url("a.jpg");
  expect(url, "the second builder's URL").toBe("/a.jpg?w=1200&fx=sharpen");
});

checkTypes("houseStyle() returns an ImageOptions", () => {
  expectType(houseStyle()).toBe<ImageOptions>();
});
