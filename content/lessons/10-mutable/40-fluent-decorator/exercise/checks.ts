import { check, checkTypes, expect, expectType } from "return-this/checks";
import { edit, Sheet } from "./starter.js";

check("an edit runs, then returns its sheet", () => {
  const sheet = new Sheet();
  expect(sheet.set("A1", 40), 'set("A1", 40)').toBe(sheet);
  expect(sheet.cells.get("A1"), "cell A1").toBe(40);
  expect(sheet.remove("A1"), 'remove("A1")').toBe(sheet);
});

check("each edit adds one to revision", () => {
  const sheet = new Sheet();
  sheet.set("A1", 40);
  sheet.remove("A1");
  expect(sheet.revision, "revision after two edits").toBe(2);
});

check("an edit that throws is not counted", () => {
  const sheet = new Sheet();
  expect(() => sheet.remove("B9"), 'remove("B9")').toThrow("B9 is empty");
  expect(sheet.revision, "revision after a failed edit").toBe(0);
});

checkTypes("edits chain, and keep their parameter types", () => {
  expectType(new Sheet().set("A1", 40).remove("A1")).toBe<Sheet>();
  // @ts-expect-error
  new Sheet().set("A1", "forty");
});

checkTypes("edit works for any class with a revision", () => {
  class Note {
    revision = 0;
    text = "";
    append = edit(function (this: Note, text: string) {
      this.text += text;
    });
  }
  expectType(new Note().append("a").append("b")).toBe<Note>();
});
