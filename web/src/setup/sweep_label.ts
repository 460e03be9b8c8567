import type { Catalogue } from "../engine/setup";

/** What the controls call the setting or the option that a sweep varies. */
export function sweepLabel({ fields, algorithms }: Catalogue, setting: string): string {
  const option = algorithms.flatMap(({ options }) => options).find(({ key }) => key === setting);
  const field = fields.find(({ key }) => key === setting);
  return field?.label ?? `${option?.label ?? setting} (algorithm option)`;
}
