import { map, pipe } from "./pipe.js";

interface Player {
  name: string;
}

const players: Player[] = [{ name: "Ada" }, { name: "Grace" }];

const inside = pipe(players, map((player) => player.name));
//    ^?

// @ts-expect-error TS18046 nothing here says what a player is
const names = map((player) => player.name);
//    ^?

console.log(inside, pipe(players, names));
