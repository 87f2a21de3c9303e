import { check, checkTypes, expect, expectType } from "return-this/checks";
import { avatar, banner, houseStyle, ImageOptions } from "./starter.js";

check("effect() adds, in order, and width() replaces", () => {
  const options = new ImageOptions().effect("grey").width(300).effect("blur").effect("blur").width(500);
  expect(options.url("a.jpg"), "the URL").toBe("/a.jpg?w=500&fx=grey,blur,blur");
  expect(options.url("b.jpg"), "a second URL").toBe("/b.jpg?w=500&fx=grey,blur,blur");
  expect(new ImageOptions().width(64).width(32).url("a.jpg"), "a URL with no effects").toBe("/a.jpg?w=32&fx=");
});

check("every avatar is sharpened and round", () => {
  expect(avatar("a.jpg"), "an avatar").toBe("/a.jpg?w=64&fx=sharpen,round");
  expect(avatar("b.jpg"), "the next").toBe("/b.jpg?w=64&fx=sharpen,round");
});

check("a banner is sharpened and wide, even after an avatar", () => {
  avatar("a.jpg");
  expect(banner("b.jpg"), "the banner").toBe("/b.jpg?w=1200&fx=sharpen");
  expect(banner("c.jpg"), "the next").toBe("/c.jpg?w=1200&fx=sharpen");
});

check("houseStyle() makes a new, separate builder each time", () => {
  expect(typeof houseStyle, "typeof houseStyle").toBe("function");
  const [first, second] = [houseStyle(), houseStyle()];
  expect(first, "the first builder").toBeInstanceOf(ImageOptions);
  expect(second, "the second builder").not.toBe(first);
  const small = first.width(10).effect("blur");
  expect(second.url("a.jpg"), "the second builder's URL").toBe("/a.jpg?w=1200&fx=sharpen");
  expect(houseStyle().url("a.jpg"), "a third builder's URL").toBe("/a.jpg?w=1200&fx=sharpen");
  expect(small.url("a.jpg"), "the first builder's URL").toBe("/a.jpg?w=10&fx=sharpen,blur");
});

checkTypes("houseStyle() returns an ImageOptions", () => {
  expectType(houseStyle()).toBe<ImageOptions>();
});
