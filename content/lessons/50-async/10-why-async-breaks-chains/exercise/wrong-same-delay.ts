const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

export class Email {
  #address = "";
  #files: string[] = [];

  to(address: string): this {
    this.#address = address;
    return this;
  }

  async attach(file: string): Promise<this> {
    await wait(10);
    this.#files.push(file);
    return this;
  }

  async send(): Promise<string> {
    const receipt = `${this.#address}: [${this.#files.join(", ")}]`;
    await wait(10);
    return receipt;
  }
}

export async function sendFiles(address: string, files: string[]) {
  const email = new Email().to(address);
  await Promise.all(files.map((file) => email.attach(file)));
  return email.send();
}

console.log(await sendFiles("ada@example.com", ["bill.pdf", "hours.csv"]));
