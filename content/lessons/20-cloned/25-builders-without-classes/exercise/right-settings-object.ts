export type Price = ((amount: number) => string) & {
  symbol: (next: string) => Price;
  digits: { (): number; (next: number): Price };
};

function withSettings(settings: Readonly<{ sign: string; places: number }>): Price {
  const format = (amount: number) => `${settings.sign}${amount.toFixed(settings.places)}`;
  format.symbol = (sign: string) => withSettings({ ...settings, sign });
  format.digits = ((...args: [] | [number]) =>
    args.length === 0 ? settings.places : withSettings({ ...settings, places: args[0] })) as Price["digits"];
  return format;
}

export const price = () => withSettings({ sign: "$", places: 2 });
