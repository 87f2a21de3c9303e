const typed = ["10", "10", "10"];

const quantities = typed.map(parseInt);

console.log(quantities);
