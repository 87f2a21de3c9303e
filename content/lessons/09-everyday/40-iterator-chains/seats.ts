export const seats = [1, 2, 3, 4, 5, 6];

export function isFree(seat: number): boolean {
  console.log(`asking about seat ${seat}`);
  return seat === 2 || seat === 3 || seat === 5;
}
