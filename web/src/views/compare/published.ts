// Which published values may stand beside a study's own.

import type { Catalogue, CheckedSettings, Settings } from "../../engine/setup";
import { filterLink, settingsOf } from "../../link/keys";
import { PRESETS, type Preset } from "../../link/presets";

/** A preset's published values, if they are about the same model as `shown`. */
export function publishedWith(preset: Preset, { fields }: Catalogue, shown: CheckedSettings) {
  const sampling = fields.filter((field) => field.sampling).map(({ key }) => key);
  const model = (all: Settings) =>
    Object.entries(filterLink(all, (key) => !sampling.includes(key)))
      .sort()
      .join();
  return model(settingsOf(preset.link)) === model(shown.settings) ? preset.published : undefined;
}

/** For results that name no preset: what any preset holds for one of their points. */
export function publishedFor(catalogue: Catalogue, shown: CheckedSettings): Preset["published"] {
  const papers = PRESETS.flatMap((preset) => publishedWith(preset, catalogue, shown) ?? []);
  const source = papers.at(0)?.source;
  const values = papers
    .filter((paper) => paper.source === source)
    .flatMap((paper) => paper.values)
    .filter(({ algorithm }) => shown.algorithms.some(({ id }) => id === algorithm))
    .filter(({ load }) => shown.experiment.loads?.includes(load));
  return source && values.length > 0 ? { source, values } : undefined;
}
