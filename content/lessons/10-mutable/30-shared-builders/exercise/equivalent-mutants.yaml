"url: this.#effects.join(\",\") → this.#effects": A template joins an array with commas too.
