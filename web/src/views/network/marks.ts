import type { Version } from "./use_editor";

/** What there is to say of each link that stands out, by its index. */
export interface LinkMarks {
  bridges: Set<number>;
  /** Links that the import gave the default length. Empty once any link has been edited. */
  defaulted: Set<number>;
  note(link: number): string;
}

export function marksOf({ topology, survey, report }: Version): LinkMarks {
  const unedited = report?.result.topology.links === topology.links;
  const bridges = new Set(survey.bridges);
  const defaulted = new Set(unedited ? report.result.default_length_links : []);
  const note = (link: number) =>
    [bridges.has(link) && "bridge", defaulted.has(link) && "default length"]
      .filter(Boolean)
      .join(", ");
  return { bridges, defaulted, note };
}
