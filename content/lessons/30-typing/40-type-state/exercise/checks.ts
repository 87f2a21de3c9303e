import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Shipment } from "./starter.js";

checkTypes("label() compiles after to() and weigh(), in either order", () => {
  expectType(new Shipment({}).to("Leeds").weigh(2).label()).toBe<string>();
  expectType(new Shipment({}).weigh(2).to("Leeds").label()).toBe<string>();
});

checkTypes("label() does not compile while a required step is missing", () => {
  new Shipment({}).to("Leeds").weigh(2).label();
  // @ts-expect-error
  new Shipment({}).to("Leeds").label();
  // @ts-expect-error
  new Shipment({}).weigh(2).label();
  // @ts-expect-error
  new Shipment({}).to("Leeds").fragile().label();
});

checkTypes("fragile() can go anywhere before label()", () => {
  new Shipment({}).fragile().to("Leeds").weigh(2).label();
  new Shipment({}).to("Leeds").fragile().weigh(2).label();
  new Shipment({}).to("Leeds").weigh(2).fragile().label();
});

check("Labels read as before, and branches stay apart", () => {
  const base = new Shipment({}).to("Leeds").weigh(2);
  expect(base.fragile().label(), "the fragile label").toBe("Leeds, 2 kg, fragile");
  expect(base.label(), "the base's label").toBe("Leeds, 2 kg");
});
