class Message {
  protected lines: string[] = [];

  // @warns prefer-this-return
  to(address: string): Message {
    this.lines.push(`To: ${address}`);
    return this;
  }

  render(): string {
    return this.lines.join("\n");
  }
}

class Email extends Message {
  subject(text: string): this {
    this.lines.push(`Subject: ${text}`);
    return this;
  }
}

const email = new Email()
  .to("ada@example.com")
  // @ts-expect-error TS2339 a Message has no subject
  .subject("Your order has shipped");

console.log(email.render());
