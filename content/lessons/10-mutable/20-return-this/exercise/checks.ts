import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Command } from "./starter.js";

check("arg() and flag() return the command they were called on", () => {
  const command = new Command("git");
  expect(command.arg("push"), 'arg("push")').toBe(command);
  expect(command.flag("tags"), 'flag("tags")').toBe(command);
  expect(command.build(), "build()").toEqual(["git", "push", "--tags"]);
});

check("a repeated flag is added once, and the chain goes on", () => {
  const command = new Command("git");
  command.flag("bare");
  expect(command.flag("bare"), 'the second flag("bare")').toBe(command);
  expect(command.build(), "build()").toEqual(["git", "--bare"]);
});

check("later steps leave an earlier build() alone", () => {
  const command = new Command("git");
  const words = command.build();
  command.arg("status");
  expect(words, "the array built before arg()").toEqual(["git"]);
});

checkTypes("arg() and flag() chain in any order", () => {
  expectType(new Command("git").arg("push").flag("tags")).toBe<Command>();
  expectType(new Command("git").flag("bare").arg("init")).toBe<Command>();
});

checkTypes("hasFlag() and build() end the chain", () => {
  expectType(new Command("git").hasFlag("tags")).toBe<boolean>();
  expectType(new Command("git").build()).toBe<string[]>();
});
