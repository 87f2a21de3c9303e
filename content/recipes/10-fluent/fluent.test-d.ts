import { expectTypeOf } from "vitest";
import { fluent } from "./fluent.js";

class Email {
  recipients: string[] = [];
  to = fluent(function (this: Email, address: string, _name?: string) {
    this.recipients.push(address);
  });
  clear = fluent(() => {
    this.recipients = [];
  });
}
class Newsletter extends Email {
  tag = fluent(function (this: Newsletter, ..._tags: string[]): void {});
}

expectTypeOf(new Email().to("a")).toEqualTypeOf<Email>();
expectTypeOf(new Newsletter().to("a", "Ada").tag("x", "y").clear()).toEqualTypeOf<Newsletter>();

// @ts-expect-error parameter types survive
new Email().to(1);
// @ts-expect-error so does their number
new Email().to();
// @ts-expect-error the base does not gain the subclass's steps
new Email().to("a").tag("x");

const { to } = new Email();
// @ts-expect-error a detached method has no receiver
to("a");

// @ts-expect-error the promise would be lost
fluent(async function (this: Email) {});
// @ts-expect-error the value would be lost
fluent(() => 1);

interface Options {
  port: number;
  host: string;
}
class Config {
  options: Partial<Options> = {};
  retry = fluent(function (this: Config, _reason: string, times: number = 3) {
    expectTypeOf(times).toEqualTypeOf<number>();
  });
  loose = fluent(function <K extends keyof Options>(this: Config, _key: K, _value: Options[K]) {});
  // A step with a type parameter of its own is a plain method.
  set<K extends keyof Options>(key: K, value: Options[K]): this {
    this.options[key] = value;
    return this;
  }
}

expectTypeOf(new Config().retry("busy").retry("busy", 5).set("port", 80)).toEqualTypeOf<Config>();
// @ts-expect-error a default needs an annotation, and then it is checked
new Config().retry("busy", "5");
new Config().loose("port", 80);
// @ts-expect-error the value must suit the key
new Config().set("port", "eighty");
