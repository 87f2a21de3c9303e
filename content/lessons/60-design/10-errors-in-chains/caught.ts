class Booking {
  #nights = 1;
  #guests = 1;

  nights(count: number): this {
    this.#nights = atLeastOne("nights", count);
    return this;
  }

  guests(count: number): this {
    this.#guests = atLeastOne("guests", count);
    return this;
  }

  build() {
    return { perGuest: (this.#nights * 120) / this.#guests };
  }
}

function atLeastOne(step: string, count: number): number {
  if (count >= 1) return count;
  throw new RangeError(`${step}() needs 1 or more, not ${count}`);
}

const booking = new Booking();

try {
  booking.nights(3).guests(0);
} catch {
  console.log("Please check the form");
}

console.log(booking.build());
