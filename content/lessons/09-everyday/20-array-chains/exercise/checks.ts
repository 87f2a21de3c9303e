import { check, checkTypes, expect, expectType } from "return-this/checks";
import { captains, podium, type Team } from "./starter.js";

const team = (name: string, ...scores: string[]): Team => ({ name, scores, total: 0 });
const results = (teams: Team[]) => teams.map(({ name, total }) => `${name} ${total}`);

check("a total is the sum of the team's scores", () => {
  expect(results(podium([team("Owls", "10", "0", "10", "7")])), "the result for 10, 0, 10 and 7").toEqual(["Owls 27"]);
});

check("the podium has the three highest totals, highest first", () => {
  const teams = [team("Ants", "9"), team("Bees", "2"), team("Cats", "30"), team("Dogs", "1"), team("Eels", "100")];
  expect(results(podium(teams)), "the podium").toEqual(["Eels 100", "Cats 30", "Ants 9"]);
});

check("a team with no scores has a total of 0", () => {
  expect(results(podium([team("Late"), team("Owls", "5")])), "the podium").toEqual(["Owls 5", "Late 0"]);
  expect(podium([]), "the podium with no teams").toEqual([]);
});

check("a team on the podium keeps its other details", () => {
  const [winner] = podium([{ ...team("Owls", "5"), captain: "Cy" }]);
  expect(winner, "the winner").toEqual({ name: "Owls", captain: "Cy", scores: ["5"], total: 5 });
});

check("the teams that are passed in do not change, and nor does their order", () => {
  const teams = [team("Ants", "1"), team("Bees", "2"), team("Cats", "3"), team("Dogs", "4")];
  podium(teams);
  expect(results(teams), "the teams afterwards").toEqual(["Ants 0", "Bees 0", "Cats 0", "Dogs 0"]);
});

check("captains() still leaves out the teams that have none", () => {
  const teams = [{ ...team("Owls"), captain: "Cy" }, team("Hares"), { ...team("Foxes"), captain: "Ada" }];
  expect(captains(teams), "the captains").toEqual(["Cy", "Ada"]);
});

checkTypes("captains() gives a string[], and podium() a Team[]", () => {
  expectType(captains([])).toBe<string[]>();
  expectType(podium([])).toBe<Team[]>();
});
