// Numbers and lists as people read them. Results come from the core with their own text.

// Making a formatter is slow, and a table needs thousands of numbers several times a second.
const formatters: Intl.NumberFormat[] = [];

export function fixed(value: number, decimals: number): string {
  formatters[decimals] ??= new Intl.NumberFormat("en", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return formatters[decimals]
    .format(value)
    .replace(/^-(?=[0.]*$)/, "")
    .replace("-", "−");
}

/** How many decimals show `digits` significant digits of `value`. */
function decimalsFor(value: number, digits: number): number {
  if (value === 0) return 0;
  return Math.min(12, Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value)))));
}

export const count = (value: number) => fixed(value, 0);

export const counted = (value: number, noun: string) =>
  `${count(value)} ${noun}${value === 1 ? "" : "s"}`;

/** At least `digits` significant digits, less any zeros at the end. */
export function rounded(value: number, digits = 3): string {
  const text = fixed(value, decimalsFor(value, digits));
  return text.includes(".") ? text.replace(/\.?0+$/, "") : text;
}

const lists = new Intl.ListFormat("en-GB");

export const listed = (items: string[]) => lists.format(items);

const amounts = new Intl.NumberFormat("en", { maximumFractionDigits: 3 });

/** A length, rate or cost in full, so that the sums shown beside it can be checked. */
export const amount = (value: number) => amounts.format(value);

export function duration(seconds: number): string {
  if (seconds < 90)
    return `${seconds < 10 ? rounded(Math.max(0.1, seconds), 1) : count(seconds)} s`;
  if (seconds < 5400) return counted(Math.round(seconds / 60), "minute");
  if (seconds < 172_800) return counted(Math.round(seconds / 3600), "hour");
  return counted(Math.round(seconds / 86_400), "day");
}
