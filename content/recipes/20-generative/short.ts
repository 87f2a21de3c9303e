/** Makes a step that changes a copy, and returns the copy. */
export function generative<
  This extends { clone(): This },
  Args extends unknown[],
>(change: (this: This, ...args: Args) => void) {
  return function (this: This, ...args: Args): This {
    const copy = this.clone();
    change.apply(copy, args);
    return copy;
  };
}

class Query {
  conditions: string[] = [];
  maxRows: number | undefined;

  where = generative(function (this: Query, condition: string) {
    this.conditions.push(condition);
  });

  limit = generative(function (this: Query, rows: number) {
    this.maxRows = rows;
  });

  /** Every array or object that a step changes must be copied here. */
  clone(): Query {
    const copy = new Query();
    copy.conditions = [...this.conditions];
    copy.maxRows = this.maxRows;
    return copy;
  }
}

const adults = new Query().where("age >= 18");
const page = adults.where("country = 'NZ'").limit(20);
console.log(adults.conditions, page.conditions);
