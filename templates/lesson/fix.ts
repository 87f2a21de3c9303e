class Message {
  readonly headers: string[] = [];

  to(address: string): this {
    this.headers.push(`To: ${address}`);
    return this;
  }

  subject(text: string): this {
    this.headers.push(`Subject: ${text}`);
    return this;
  }
}

const message = new Message().to("ada@example.com").subject("Welcome");
//    ^?

console.log(message.headers.join("\n"));
