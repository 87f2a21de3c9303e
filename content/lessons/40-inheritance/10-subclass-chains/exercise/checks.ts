import { check, checkTypes, expect, expectType } from "return-this/checks";
import { AirParcel, InsuredParcel, Parcel } from "./starter.js";

class ChilledParcel extends AirParcel {
  degrees = 4;
}

check("an air parcel takes steps from all three levels", () => {
  const parcel = new AirParcel();
  expect([parcel.cover, parcel.flight], "cover and flight at first").toEqual([0, "next available"]);
  const result = parcel.insure(50).add("lens").onFlight("NZ6").insure(900).add("battery charger").add("lens");
  expect(result, "the chain's result").toBe(parcel);
  expect(parcel.contents(), "contents()").toEqual(["lens", "battery charger", "lens"]);
  expect([parcel.cover, parcel.flight], "cover and flight").toEqual([900, "NZ6"]);
});

check("an air parcel refuses a battery, and stays as it was", () => {
  for (const parcel of [new AirParcel(), new ChilledParcel()]) {
    const { name } = parcel.constructor;
    expect(() => parcel.add("battery"), `add("battery") on an empty ${name}`).toThrow();
    parcel.add("camera");
    expect(() => parcel.add("battery"), `add("battery") after a camera`).toThrow();
    expect(parcel.contents(), "contents() afterwards").toEqual(["camera"]);
  }
});

check("other parcels still take a battery", () => {
  expect(new Parcel().add("battery").contents(), "a Parcel's contents").toEqual(["battery"]);
  expect(new InsuredParcel().add("battery").contents(), "an InsuredParcel's contents").toEqual(["battery"]);
});

check("contents() still gives a copy, so nothing gets in that way", () => {
  const parcel = new AirParcel().add("camera");
  Reflect.set(parcel.contents(), 0, "battery");
  expect(parcel.contents(), "the contents after a change to what contents() gave").toEqual(["camera"]);
});

checkTypes("steps compile in any order", () => {
  expectType(new AirParcel().insure(900).add("camera").onFlight("NZ6")).toBe<AirParcel>();
  expectType(new InsuredParcel().add("camera").insure(900)).toBe<InsuredParcel>();
  // @ts-expect-error
  new InsuredParcel().insure(900).onFlight("NZ6");
});

checkTypes("a subclass added later keeps its type too", () => {
  expectType(new ChilledParcel().insure(50).add("cheese").onFlight("NZ6")).toBe<ChilledParcel>();
  class SignedParcel extends InsuredParcel {
    signature = "";
  }
  expectType(new SignedParcel().insure(50).add("ring")).toBe<SignedParcel>();
});
