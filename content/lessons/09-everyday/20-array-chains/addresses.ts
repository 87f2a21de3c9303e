const customers = [
  { name: "Ada", email: "ada@example.com" },
  { name: "Bo" },
  { name: "Cy", email: "cy@example.com" },
];

const emails = customers.map((customer) => customer.email);

const compared = emails.filter((email) => email !== undefined);
//    ^?
const truthy = emails.filter(Boolean);
//    ^?

console.log(compared);
console.log(truthy);
