class Message {
  recipients: string[] = [];

  to(address: string) {
    this.recipients.push(address);
    return this;
  }

  toSupport() {
  // ^?
    return this.to("help@example.com");
  }

  cleared() {
  // ^?
    if (this.recipients.length === 0) return this;
    return new Message();
  }
}

class Email extends Message {
  subject = "Your order has shipped";
}

const result = new Email()
  .to("ada@example.com")
  .toSupport()
  .cleared();

console.log("still an Email:", result instanceof Email);
