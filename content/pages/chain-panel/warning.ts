class Basket {
  items: string[] = [];

  with(item: string): Basket {
    const copy = Object.assign(new Basket(), this);
    copy.items.push(item);
    return copy;
  }
}

const weekday = new Basket();
const birthday = weekday.with("cake");

console.log("weekday:", weekday.items);
console.log("birthday:", birthday.items);
