import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Command } from "./starter.js";

check("arg() and flag() return the command they were called on", () => {
  const command = new Command("git");
  expect(command.arg("push"), 'arg("push")').toBe(command);
  expect(command.flag("tags"), 'flag("tags")').toBe(command);
  expect(command.flag("tags"), 'a second flag("tags")').toBe(command);
});

check("words keep their order, and only a repeated flag is left out", () => {
  const command = new Command("cp");
  command.flag("force");
  command.arg("cp");
  command.arg("notes");
  command.flag("for");
  command.flag("force");
  command.arg("notes");
  command.flag("notes");
  expect(command.build(), "build()").toEqual(["cp", "--force", "cp", "notes", "--for", "notes", "--notes"]);
});

check("hasFlag() says whether this command has the flag", () => {
  const command = new Command("git");
  command.arg("push");
  command.flag("tags");
  expect(command.hasFlag("tags"), 'hasFlag("tags")').toBe(true);
  expect(command.hasFlag("push"), 'hasFlag("push") after arg("push")').toBe(false);
  expect(new Command("git").hasFlag("tags"), "hasFlag() on another command").toBe(false);
  expect(command.build(), "build() after hasFlag()").toEqual(["git", "push", "--tags"]);
});

check("steps after build() change the next build, not the last", () => {
  const command = new Command("git");
  const first = command.build();
  command.arg("status");
  const second = command.build();
  command.flag("short");
  expect(first, "the array built before arg()").toEqual(["git"]);
  expect(second, "the array built before flag()").toEqual(["git", "status"]);
  expect(command.build(), "the last build()").toEqual(["git", "status", "--short"]);
});

checkTypes("arg() and flag() chain in any order", () => {
  expectType(new Command("git").arg("push").flag("tags")).toBe<Command>();
  expectType(new Command("git").flag("bare").arg("init")).toBe<Command>();
});

checkTypes("hasFlag() gives a boolean, and build() a string[]", () => {
  expectType(new Command("git").hasFlag("tags")).toBe<boolean>();
  expectType(new Command("git").build()).toBe<string[]>();
});
