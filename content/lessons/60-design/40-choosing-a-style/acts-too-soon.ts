class Invite {
  #room = "no room";

  room(name: string): this {
    this.#room = name;
    return this;
  }

  guest(name: string): this {
    console.log(`Mail to ${name}: we meet in ${this.#room}`);
    return this;
  }
}

new Invite()
  .guest("Ada")
  .room("the library")
  .guest("Grace");
