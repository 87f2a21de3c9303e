class Message {
  readonly headers: string[] = [];

  to(address: string): void {
    this.headers.push(`To: ${address}`);
  }

  subject(text: string): void {
    this.headers.push(`Subject: ${text}`);
  }
}

new Message()
  // @warns missing-return-this
  .to("ada@example.com")
  // @ts-expect-error TS2339 to() returns nothing
  // @throws TypeError
  .subject("Welcome");
