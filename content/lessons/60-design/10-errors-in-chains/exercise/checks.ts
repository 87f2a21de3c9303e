import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Parcel, type Problem } from "./starter.js";

check("a valid parcel gets its label", () => {
  const label = new Parcel().to("10115").weight(2).build();
  expect(label, "the label").toEqual({ ok: true, text: "2 kg to 10115" });
});

check("every problem is reported, in the order of the steps", () => {
  expect(new Parcel().to("1O115").weight(45).build(), "to(), then weight()").toEqual({
    ok: false,
    problems: ["bad postcode", "bad weight"],
  });
  expect(new Parcel().weight(NaN).to("101").build(), "weight(), then to()").toEqual({
    ok: false,
    problems: ["bad weight", "bad postcode"],
  });
});

check("a missing postcode is reported last", () => {
  const label = new Parcel().weight(0).build();
  expect(label, "the label").toEqual({ ok: false, problems: ["bad weight", "no postcode"] });
});

check("build() leaves the parcel unchanged", () => {
  const parcel = new Parcel().weight(2);
  parcel.build();
  expect(parcel.build(), "the second build").toEqual({ ok: false, problems: ["no postcode"] });
  expect(parcel.to("10115").build(), "a build after to()").toEqual({ ok: true, text: "2 kg to 10115" });
});

checkTypes("the text can be read only after testing ok", () => {
  const label = new Parcel().to("10115").build();
  // @ts-expect-error
  label.text;
  if (label.ok) expectType(label.text).toBe<string>();
  else expectType(label.problems[0]).toBe<Problem>();
});
