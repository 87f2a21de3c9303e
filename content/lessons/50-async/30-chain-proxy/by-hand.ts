import { Drone } from "./drone.js";

class Flight {
  #last: Promise<Drone>;

  constructor(drone: Drone) {
    this.#last = Promise.resolve(drone);
  }

  takeOff(): this {
    this.#last = this.#last.then((drone) => drone.takeOff());
    return this;
  }

  climb(metres: number): this {
    this.#last = this.#last.then((drone) => drone.climb(metres));
    return this;
  }
}

new Flight(new Drone())
  .takeOff()
  .climb(20)
  // @ts-expect-error TS2339 Drone has it, but the wrapper does not
  // @throws TypeError
  .altitude();
