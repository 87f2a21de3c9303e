import { check, checkTypes, expect, expectType } from "return-this/checks";
import { fakeInbox, newMail, type Inbox } from "./starter.js";

const sample = () =>
  fakeInbox([
    { subject: "Agenda", sender: "Alan", read: true },
    { subject: "Budget", sender: "Edsger", read: false },
    { subject: "Coffee", sender: "Alan", read: false },
  ]);

check("from() and unread() filter the mail, in either order", () => {
  expect(sample().from("Alan").subjects(), 'from("Alan")').toEqual(["Agenda", "Coffee"]);
  expect(sample().unread().subjects(), "unread()").toEqual(["Budget", "Coffee"]);
  expect(sample().unread().from("Alan").subjects(), 'unread().from("Alan")').toEqual(["Coffee"]);
  expect(sample().from("Alan").unread().subjects(), 'from("Alan").unread()').toEqual(["Coffee"]);
  expect(sample().from("Alan").from("Edsger").subjects(), 'from("Alan").from("Edsger")').toEqual([]);
});

check("a step leaves the inbox that it was called on alone", () => {
  const inbox = sample();
  inbox.from("Alan");
  expect(inbox.subjects(), 'the base, after from("Alan")').toEqual(["Agenda", "Budget", "Coffee"]);
  inbox.unread();
  expect(inbox.subjects(), "the base, after unread()").toEqual(["Agenda", "Budget", "Coffee"]);
});

check("tap() shows the inbox so far, once", () => {
  const seen: string[][] = [];
  sample().unread().tap((inbox) => seen.push(inbox.subjects())).from("Alan").subjects();
  expect(seen, "what the callback saw").toEqual([["Budget", "Coffee"]]);
});

check("tap() changes nothing, whatever its callback returns", () => {
  const tapped = sample().unread().tap((inbox) => inbox.from("Alan"));
  expect(tapped.subjects(), "the subjects after tap()").toEqual(["Budget", "Coffee"]);
});

check("newMail() gives all the unread mail, or one sender's", () => {
  expect(newMail(sample()), "newMail(inbox)").toEqual(["Budget", "Coffee"]);
  expect(newMail(sample(), "Alan"), 'newMail(inbox, "Alan")').toEqual(["Coffee"]);
});

checkTypes("the fake can stand wherever an Inbox is wanted", () => {
  const inbox: Inbox = sample();
  expectType(sample().from("Alan").unread().tap(() => {}).subjects()).toBe<string[]>();
  // @ts-expect-error
  sample().from(7);
});
