"weeklyReport: shop ?? \"All shops\" → shop || \"All shops\"": No shop has an empty name.
"where: [...this.#tests, test] → Object.assign(this.#tests, [...this.#tests, test])": A report never branches its query.
