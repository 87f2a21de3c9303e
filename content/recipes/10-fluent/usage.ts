import { fluent } from "./fluent.js";

class Email {
  readonly #recipients: string[] = [];
  #subject = "";

  to = fluent(function (this: Email, address: string) {
    this.#recipients.push(address);
  });

  subject = fluent(function (this: Email, text: string) {
    this.#subject = text;
  });

  summary(): string {
    return `"${this.#subject}" to ${this.#recipients.join(", ")}`;
  }
}

class Newsletter extends Email {
  readonly tags: string[] = [];

  tag = fluent(function (this: Newsletter, name: string) {
    this.tags.push(name);
  });
}

const letter = new Newsletter()
  //  ^?
  .to("ada@example.com")
  .tag("monthly")
  .subject("What shipped in May");

console.log(letter.summary(), letter.tags);
