import { check, checkTypes, expect, expectType } from "return-this/checks";
import { AirParcel, InsuredParcel, Parcel } from "./starter.js";

check("An air parcel takes steps from all three levels", () => {
  const parcel = new AirParcel();
  const result = parcel.add("camera").onFlight("NZ6").insure(900).add("lens");
  expect(result, "the chain's result").toBe(parcel);
  expect(parcel.contents(), "contents()").toEqual(["camera", "lens"]);
  expect(parcel.cover, "cover").toBe(900);
  expect(parcel.flight, "flight").toBe("NZ6");
});

check("An air parcel refuses a battery, and stays as it was", () => {
  const parcel = new AirParcel().add("camera");
  expect(() => parcel.add("battery"), 'add("battery")').toThrow();
  expect(parcel.contents(), "contents() afterwards").toEqual(["camera"]);
});

check("Other parcels still take a battery", () => {
  expect(new Parcel().add("battery").contents(), "a Parcel's contents").toEqual(["battery"]);
  expect(new InsuredParcel().add("battery").contents(), "an InsuredParcel's contents").toEqual(["battery"]);
});

checkTypes("Steps compile in any order", () => {
  expectType(new AirParcel().insure(900).add("camera").onFlight("NZ6")).toBe<AirParcel>();
  expectType(new InsuredParcel().add("camera").insure(900)).toBe<InsuredParcel>();
  // @ts-expect-error
  new InsuredParcel().insure(900).onFlight("NZ6");
});

checkTypes("A fourth level keeps its type too", () => {
  class ChilledParcel extends AirParcel {
    degrees = 4;
  }
  expectType(new ChilledParcel().insure(50).add("cheese").onFlight("NZ6")).toBe<ChilledParcel>();
});
