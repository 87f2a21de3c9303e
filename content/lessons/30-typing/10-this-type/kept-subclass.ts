class Message {
  protected lines: string[] = [];

  to(address: string): this {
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
  .subject("Your order has shipped");

const reminder = new Message()
  .to("grace@example.com");

console.log(email.render());
