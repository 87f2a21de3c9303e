import { check, checkTypes, expect, expectType } from "return-this/checks";
import { Shipment } from "./starter.js";

checkTypes("label() compiles after to() and weigh(), in either order", () => {
  expectType(new Shipment({}).to("Leeds").weigh(2).label()).toBe<string>();
  expectType(new Shipment({}).weigh(2).to("Leeds").label()).toBe<string>();
});

checkTypes("label() does not compile while a required step is missing", () => {
  new Shipment({}).to("Leeds").weigh(2).label();
  // @ts-expect-error
  new Shipment({}).label();
  // @ts-expect-error
  new Shipment({}).to("Leeds").label();
  // @ts-expect-error
  new Shipment({}).weigh(2).label();
  // @ts-expect-error
  new Shipment({}).to("Leeds").fragile().label();
  // @ts-expect-error
  new Shipment({}).weigh(2).fragile().label();
  // @ts-expect-error
  new Shipment({}).fragile().to("Leeds").label();
  // @ts-expect-error
  new Shipment({}).fragile().weigh(2).label();
});

checkTypes("fragile() can go anywhere before label()", () => {
  new Shipment({}).fragile().to("Leeds").weigh(2).label();
  new Shipment({}).to("Leeds").fragile().weigh(2).label();
  new Shipment({}).weigh(2).fragile().to("Leeds").label();
  new Shipment({}).to("Leeds").weigh(2).fragile().label();
});

check("labels read as before", () => {
  expect(new Shipment({}).to("Leeds").weigh(2).label(), "a plain label").toBe("Leeds, 2 kg");
  expect(new Shipment({}).to("Leeds").weigh(0).label(), "a letter's").toBe("Leeds, 0 kg");
  expect(new Shipment({}).weigh(2).to("Leeds").fragile().label(), "a fragile one").toBe("Leeds, 2 kg, fragile");
  expect(new Shipment({}).fragile().to("York").weigh(5).label(), "a fragile one").toBe("York, 5 kg, fragile");
});

check("every step returns a copy", () => {
  const base = new Shipment({}).to("Leeds").weigh(2);
  const branches = [base.to("York"), base.weigh(5), base.fragile()];
  expect(base.label(), "the base's label").toBe("Leeds, 2 kg");
  expect(
    branches.map((branch) => branch.label()),
    "the branches' labels",
  ).toEqual(["York, 2 kg", "Leeds, 5 kg", "Leeds, 2 kg, fragile"]);
});
