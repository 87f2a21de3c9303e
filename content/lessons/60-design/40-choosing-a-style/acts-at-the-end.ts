class Invite {
  #room = "no room";
  #guests: string[] = [];

  room(name: string): this {
    this.#room = name;
    return this;
  }

  guest(name: string): this {
    this.#guests.push(name);
    return this;
  }

  send(): void {
    for (const name of this.#guests) {
      console.log(`Mail to ${name}: we meet in ${this.#room}`);
    }
  }
}

new Invite()
  .guest("Ada")
  .room("the library")
  .guest("Grace")
  .send();
