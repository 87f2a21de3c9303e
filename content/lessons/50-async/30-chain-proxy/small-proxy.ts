import type { Chain } from "./chain-type.js";
import { Drone } from "./drone.js";

function link(target: object, last: Promise<unknown>): object {
  return new Proxy({}, {
    get(_, name) {
      if (name === "then") return last.then.bind(last);

      return (...args: unknown[]) => {
        const next = last.then(() => {
          const method: unknown = Reflect.get(target, name);
          if (typeof method !== "function") {
            throw new TypeError(`${String(name)} is not a method`);
          }
          return method.apply(target, args);
        });
        return link(target, next);
      };
    },
  });
}

function chain<T extends object>(target: T): Chain<T> {
  return link(target, Promise.resolve(target)) as Chain<T>;
}

const metres = await chain(new Drone())
  .takeOff()
  .climb(20)
  .altitude();

console.log(`at ${metres} m`);
