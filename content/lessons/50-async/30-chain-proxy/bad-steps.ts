import { chain } from "./chain.js";
import { Drone } from "./drone.js";

try {
  await chain(new Drone())
    .takeOff()
    // @ts-expect-error TS2339 model is a field
    .model();
} catch (error) {
  console.log(String(error));
}

try {
  await chain(new Drone())
    .altitude()
    // @ts-expect-error TS2339 altitude gave a number
    .climb(20);
} catch (error) {
  console.log(String(error));
}
