import { check, checkTypes, expect, expectType } from "return-this/checks";
import { newest } from "./starter.js";

class MutableListing {
  steps: string[] = [];

  sortBy(key: "date" | "title"): this {
    this.steps.push(`sortBy ${key}`);
    return this;
  }

  limit(count: number): this {
    this.steps.push(`limit ${count}`);
    return this;
  }
}

class CloningListing {
  constructor(readonly steps: string[] = []) {}

  sortBy(key: "date" | "title"): CloningListing {
    return new CloningListing([...this.steps, `sortBy ${key}`]);
  }

  limit(count: number): CloningListing {
    return new CloningListing([...this.steps, `limit ${count}`]);
  }
}

declare const titlesOnly: {
  sortBy(key: "title"): typeof titlesOnly;
  limit(count: number): typeof titlesOnly;
};

// Listings with one step that gives a plainer listing, which has no `tag`.
declare const plainAfterSort: { tag: string; sortBy(key: string): Plain; limit(count: number): typeof plainAfterSort };
declare const plainAfterLimit: {
  tag: string;
  sortBy(key: string): typeof plainAfterLimit;
  limit(count: number): Plain;
};

interface Plain {
  sortBy(key: string): Plain;
  limit(count: number): Plain;
}

check("newest() sorts and limits a mutable listing", () => {
  expect(newest(new MutableListing()).steps, "the result's steps").toEqual(["sortBy date", "limit 3"]);
});

check("newest() sorts and limits a cloning listing", () => {
  expect(newest(new CloningListing()).steps, "the result's steps").toEqual(["sortBy date", "limit 3"]);
});

checkTypes("newest() returns the type it was given", () => {
  expectType(newest(new MutableListing())).toBe<MutableListing>();
  expectType(newest(new CloningListing())).toBe<CloningListing>();
});

checkTypes("newest() does not claim a type that a step loses", () => {
  newest(new MutableListing()).steps;
  // @ts-expect-error
  newest(plainAfterSort).tag;
  // @ts-expect-error
  newest(plainAfterLimit).tag;
});

checkTypes("a listing that sorts only by title is refused", () => {
  newest(new MutableListing());
  // @ts-expect-error
  newest(titlesOnly);
});
