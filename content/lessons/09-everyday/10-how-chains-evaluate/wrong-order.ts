const title = "  Ten Quick Suppers ";

const slug = title
  .trim()
  .split(" ")
  // @ts-expect-error TS2339 an array has no toLowerCase
  // @throws TypeError
  .toLowerCase()
  .join("-");

console.log(slug);
