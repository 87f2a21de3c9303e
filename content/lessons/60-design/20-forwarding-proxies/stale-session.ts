import { Session } from "./session.js";

let current = new Session("Ada");

// Every other module imports this name.
export const session = current;

// Grace's request begins.
current = new Session("Grace");

session
  .add("Grace's order")
  .add("Grace's invoice")
  .commit();
