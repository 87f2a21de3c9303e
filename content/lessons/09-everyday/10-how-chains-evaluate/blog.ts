class Profile {
  displayName(): string {
    return "Ada";
  }
}

class Author {
  readonly #profile = new Profile();

  profile(): Profile {
    return this.#profile;
  }
}

export class Post {
  readonly #author = new Author();
  readonly #tags: string[] = [];

  author(): Author {
    return this.#author;
  }

  tag(name: string): this {
    this.#tags.push(name);
    return this;
  }
}
