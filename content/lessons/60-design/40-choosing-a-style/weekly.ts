class Invite {
  constructor(
    private place = "no room",
    private readonly guests: readonly string[] = [],
  ) {}

  room(name: string): this {
    this.place = name;
    return this;
  }

  guest(name: string): Invite {
    return new Invite(this.place, [...this.guests, name]);
  }

  describe(): string {
    return `${this.guests.join(" and ")} in ${this.place}`;
  }
}

const weekly = new Invite().guest("Ada");

const lunch = weekly.room("the garden").guest("Linus");
const review = weekly.guest("Grace").room("the library");

console.log(weekly.describe());
