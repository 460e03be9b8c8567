import files from "eonlab:presets";
import type { Link } from "./codec";

/** A figure from a publication, drawn beside ours. */
export interface PublishedValue {
  metric: string;
  /** An algorithm's id. */
  algorithm: string;
  load: number;
  value: number;
  ci95?: number;
}

/** A file in web/presets. Its name is its id, which links hold for ever. */
interface PresetFile {
  title: string;
  /** The heading that it stands under in the picker. */
  group: string;
  /** Its place among all presets. */
  order: number;
  /** Paragraphs of plain text. */
  lesson: string[];
  question: string;
  /** Keys of a link. A topology may be written as an object. */
  link: Record<string, string | number | object>;
  published?: { source: string; values: PublishedValue[] };
}

export interface Preset extends Omit<PresetFile, "link"> {
  id: string;
  link: Link;
}

const asText = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value));

export const PRESETS: Preset[] = (files as (PresetFile & { id: string })[])
  .map((file) => ({
    ...file,
    link: Object.fromEntries(Object.entries(file.link).map(([key, v]) => [key, asText(v)])),
  }))
  .sort((a, b) => a.order - b.order);

export function findPreset(id: string | undefined): Preset | undefined {
  return PRESETS.find((preset) => preset.id === id);
}
