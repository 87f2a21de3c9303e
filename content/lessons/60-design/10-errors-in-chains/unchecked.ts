class Booking {
  #nights = 1;
  #guests = 1;

  nights(count: number): this {
    this.#nights = count;
    return this;
  }

  guests(count: number): this {
    this.#guests = count;
    return this;
  }

  build() {
    return { perGuest: (this.#nights * 120) / this.#guests };
  }
}

const form = { nights: "two", guests: "0" };

const quote = new Booking()
  .nights(Number(form.nights))
  .guests(Number(form.guests))
  .build();

console.log(quote);
