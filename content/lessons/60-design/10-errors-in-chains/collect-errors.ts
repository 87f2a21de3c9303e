type Quote =
  | { ok: true; perGuest: number }
  | { ok: false; errors: string[] };

class Booking {
  #nights = 1;
  #guests = 1;
  #errors: string[] = [];

  nights(count: number): this {
    if (count >= 1) this.#nights = count;
    else this.#errors.push("Stay at least one night");
    return this;
  }

  guests(count: number): this {
    if (count >= 1) this.#guests = count;
    else this.#errors.push("Add at least one guest");
    return this;
  }

  build(): Quote {
    const errors = [...this.#errors];
    if (errors.length > 0) return { ok: false, errors };
    return { ok: true, perGuest: (this.#nights * 120) / this.#guests };
  }
}

const form = { nights: "two", guests: "0" };

const quote = new Booking()
  .nights(Number(form.nights))
  .guests(Number(form.guests))
  .build();

console.log(quote.ok ? quote.perGuest : quote.errors);
