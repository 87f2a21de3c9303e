import { check, checkTypes, expect, expectType } from "return-this/checks";
import { edit, Sheet } from "./starter.js";

check("an edit runs, then returns its sheet", () => {
  const sheet = new Sheet();
  expect(sheet.set("A1", 40), 'set("A1", 40)').toBe(sheet);
  sheet.set("A2", 15);
  expect(sheet.remove("A1"), 'remove("A1")').toBe(sheet);
  expect([...sheet.cells], "the cells").toEqual([["A2", 15]]);
});

check("each edit adds one to its own sheet's revision", () => {
  const [sheet, other] = [new Sheet(), new Sheet()];
  sheet.set("A1", 40);
  other.set("A1", 15);
  sheet.remove("A1");
  expect(sheet.revision, "revision after two edits").toBe(2);
  expect(other.revision, "the other sheet's revision").toBe(1);
});

check("an edit that throws passes its error on, and is not counted", () => {
  const sheet = new Sheet();
  expect(() => sheet.remove("B9"), 'remove("B9")').toThrow("B9 is empty");
  expect(sheet.revision, "revision after a failed edit").toBe(0);

  const refusal = new RangeError("Locked");
  const locked = {
    revision: 0,
    change: edit(function (this: { revision: number }) {
      throw refusal;
    }),
  };
  let thrown: unknown;
  try {
    locked.change();
  } catch (error) {
    thrown = error;
  }
  expect(thrown, "the error").toBe(refusal);
});

check("on any class, the method runs once, before the count", () => {
  class Note {
    revision = 7;
    calls: unknown[] = [];
    mark = edit(function (this: Note, from: number, to: number, colour: string) {
      this.calls.push([from, to, colour, `at revision ${this.revision}`]);
    });
  }
  const note = new Note();
  expect(note.mark(2, 5, "red"), "the result of mark()").toBe(note);
  expect(note.calls, "the calls").toEqual([[2, 5, "red", "at revision 7"]]);
  expect(note.revision, "revision afterwards").toBe(8);

  const counter = {
    revision: 0,
    read: edit(function (this: { revision: number }) {
      return 42;
    }),
  };
  expect(counter.read(), "the result of a wrapped method that returns 42").toBe(counter);
});

checkTypes("edits chain, and keep their parameter types", () => {
  expectType(new Sheet().set("A1", 40).remove("A1")).toBe<Sheet>();
  // @ts-expect-error
  new Sheet().set("A1", "forty");
  // @ts-expect-error
  new Sheet().remove();
});

checkTypes("edit takes any class with a revision, and no other", () => {
  class Note {
    revision = 0;
    text = "";
    append = edit(function (this: Note, text: string) {
      this.text += text;
    });
  }
  expectType(new Note().append("a").append("b")).toBe<Note>();
  // @ts-expect-error
  new Note().append(1);
  // @ts-expect-error
  edit(function (this: { text: string }) {});
});
