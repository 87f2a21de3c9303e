const titles = new Map([[1, "Ten Quick Suppers"]]);

const slug = titles
  .get(2)
  ?.toLowerCase()
  .split(" ")
  .join("-");

console.log(slug ?? "untitled");
//          ^?
