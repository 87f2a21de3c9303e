import { expect, test } from "vitest";
import { withArticle } from "./article";

test.each(["an Order", "an Undo", "an Upload", "a User", "a Unit", "a Uint8Array", "a Euro", "a OneOf", "a Query"])(
  "%s",
  (phrase) => expect(withArticle(phrase.split(" ")[1]!)).toBe(phrase),
);
