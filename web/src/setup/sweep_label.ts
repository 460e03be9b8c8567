import type { Catalogue } from "../engine/setup";
import { rounded } from "../ui/format";

/** What the controls call the setting or the option that a sweep varies. */
export function sweepLabel({ fields, algorithms }: Catalogue, setting: string): string {
  const option = algorithms.flatMap(({ options }) => options).find(({ key }) => key === setting);
  const field = fields.find(({ key }) => key === setting);
  return field?.label ?? `${option?.label ?? setting} (algorithm option)`;
}

export const valueText = (value: number | string) =>
  typeof value === "number" ? rounded(value, 6) : value;

/** One value of a sweep, for a legend. A network's name speaks for itself. */
export function sweptLabel({ fields }: Catalogue, setting: string, value: number | string): string {
  if (setting === "topology") return valueText(value);
  const field = fields.find(({ key }) => key === setting);
  return field ? `${field.label}: ${valueText(value)}` : `${setting} = ${valueText(value)}`;
}
