let copied = 0;

function addInPlace(list: number[], visitor: number): number[] {
  list[list.length] = visitor;
  return list;
}

function plus(list: number[], visitor: number): number[] {
  copied += list.length;
  return [...list, visitor];
}

function measure(add: typeof plus, steps: number): void {
  let visitors: number[] = [];
  copied = 0;
  const start = performance.now();
  for (let id = 0; id < steps; id++) visitors = add(visitors, id);
  const elapsed = performance.now() - start;
  const ms = elapsed.toFixed(1);
  console.log(`${steps} × ${add.name}: ${copied} copied, ${ms} ms`);
}

for (const steps of [50, 500, 5000]) {
  measure(plus, steps);
  measure(addInPlace, steps);
}
