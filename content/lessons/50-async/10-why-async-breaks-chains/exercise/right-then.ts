const wait = (ms: number) => new Promise((done) => setTimeout(done, ms));

export class Email {
  #address = "";
  #files: string[] = [];

  to(address: string): this {
    this.#address = address;
    return this;
  }

  async attach(file: string): Promise<this> {
    await wait(file.endsWith(".pdf") ? 40 : 10);
    this.#files.push(file);
    return this;
  }

  async send(): Promise<string> {
    const receipt = `${this.#address}: [${this.#files.join(", ")}]`;
    await wait(10);
    return receipt;
  }
}

export function sendFiles(address: string, files: string[]) {
  return files
    .reduce(
      (ready, file) => ready.then((email) => email.attach(file)),
      Promise.resolve(new Email().to(address)),
    )
    .then((email) => email.send());
}

console.log(await sendFiles("ada@example.com", ["bill.pdf", "hours.csv"]));
