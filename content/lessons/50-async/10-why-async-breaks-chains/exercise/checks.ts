import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Email, sendFiles } from "./starter.js";

const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

check("to() returns the email, not a promise", () => {
  const email = new Email();
  expect(email.to("ada@example.com"), "the result of to()").toBe(email);
});

check("awaiting attach() gives the email, with the file on it", async () => {
  const email = new Email();
  expect(await email.attach("notes.txt"), "the result of await attach()").toBe(email);
  expect(await email.send(), "the receipt, with no address,").toBe(": [notes.txt]");
});

check("attach() still waits, and longer for a PDF", async () => {
  const finished: string[] = [];
  await Promise.all([
    wait(2).then(() => finished.push("a 2 ms timer")),
    new Email().attach("bill.pdf").then(() => finished.push("the PDF")),
    new Email().attach("hours.csv").then(() => finished.push("the CSV")),
  ]);
  expect(finished, "the order of finishing").toEqual(["a 2 ms timer", "the CSV", "the PDF"]);
});

check("sendFiles() sends every file, in the order given", async () => {
  const files = ["route.csv", "map.pdf", "route.csv", "a.txt"];
  const receipts = await Promise.all([sendFiles("bo@example.com", files), sendFiles("cy@example.com", [])]);
  expect(receipts[0], "the receipt").toBe("bo@example.com: [route.csv, map.pdf, route.csv, a.txt]");
  expect(receipts[1], "the receipt for no files").toBe("cy@example.com: []");
  expect(files, "the list of files afterwards").toEqual(["route.csv", "map.pdf", "route.csv", "a.txt"]);
});

check("sendFiles() does not finish before its files are attached", async () => {
  const attaching = new Email().attach("map.pdf").then(() => "attaching a PDF");
  const sending = sendFiles("bo@example.com", ["map.pdf"]).then(() => "sending a PDF");
  expect(await Promise.race([attaching, sending]), "the first to finish").toBe("attaching a PDF");
});

checkTypes("to() is typed this, and attach() Promise<this>", () => {
  class Reply extends Email {
    thread = 1;
  }
  expectType(new Reply().to("ada@example.com")).toBe<Reply>();
  expectType(new Reply().attach("bill.pdf")).toBe<Promise<Reply>>();
  expectType(sendFiles("ada@example.com", [])).toBe<Promise<string>>();
});
