import { check, checkTypes, expect, expectType } from "return-this/checks";
import { type Label, Parcel, type Problem } from "./starter.js";

const failing = (...problems: Problem[]) => ({ ok: false, problems });

check("a valid parcel gets the same text as before", () => {
  expect(new Parcel().to("10115").build(), "the label with no weight()").toEqual({ ok: true, text: "1 kg to 10115" });
  for (const kilos of [2, 0.5, 30]) {
    const label = new Parcel().to("10115").weight(5).weight(kilos).to("01067").build();
    expect(label, `the label after weight(${kilos})`).toEqual({ ok: true, text: `${kilos} kg to 01067` });
  }
});

check("whatever threw before is now a problem", () => {
  for (const postcode of ["1011", "101155", "D10115", "1O115", ""])
    expect(new Parcel().to(postcode).build(), `the label after to("${postcode}")`).toEqual(failing("bad postcode"));
  for (const kilos of [0, -1, 30.5, NaN]) {
    const label = new Parcel().to("10115").weight(kilos).build();
    expect(label, `the label after weight(${kilos})`).toEqual(failing("bad weight"));
  }
});

check("every problem is reported, in the order of the steps", () => {
  expect(new Parcel().to("101").weight(45).build(), "to(), then weight()").toEqual(
    failing("bad postcode", "bad weight"),
  );
  expect(new Parcel().weight(45).to("101").build(), "weight(), then to()").toEqual(
    failing("bad weight", "bad postcode"),
  );
  const twice = new Parcel().weight(45).to("101").weight(0).build();
  expect(twice, "weight(), to(), then weight()").toEqual(failing("bad weight", "bad postcode", "bad weight"));
});

check("a missing postcode is reported last", () => {
  expect(new Parcel().build(), "the label with no steps").toEqual(failing("no postcode"));
  expect(new Parcel().weight(0).build(), "the label after weight(0)").toEqual(failing("bad weight", "no postcode"));
});

check("build() leaves the parcel unchanged", () => {
  const parcel = new Parcel().weight(2);
  parcel.build();
  expect(parcel.build(), "the second build").toEqual(failing("no postcode"));
  const addressed = parcel.to("10115");
  addressed.build();
  expect(addressed.build(), "a second build after to()").toEqual({ ok: true, text: "2 kg to 10115" });
  const faulty = new Parcel().weight(45).to("101");
  faulty.build();
  expect(faulty.build(), "the second build of a faulty parcel").toEqual(failing("bad weight", "bad postcode"));
});

checkTypes("build() gives a Label, whose text can be read only after testing ok", () => {
  const label = new Parcel().to("10115").build();
  label satisfies Label;
  // @ts-expect-error
  label.text;
  if (label.ok) expectType(label.text).toBe<string>();
  else expectType(label.problems[0]).toBe<Problem>();
});
