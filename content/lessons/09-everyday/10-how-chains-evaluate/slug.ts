const title = "  Ten Quick Suppers ";

const slug = title
  .trim()
  .toLowerCase()
  .split(" ")
  .join("-");

console.log(slug);
//          ^?
