export const orders = [
  { customer: "Ada", total: 40, paid: true },
  { customer: "Bo", total: 300, paid: false },
  { customer: "Eve", total: 65, paid: true },
  { customer: "Cy", total: 250, paid: true },
  { customer: "Di", total: 120, paid: true },
];
