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

/** How the lab stands, by name. */
export type Facts = Record<string, string | number | boolean | null>;

/** With neither `answer` nor `goal` it is open: any response will do. */
export interface Question {
  ask: string;
  choices?: string[];
  /** The place of the right choice, from 1, or else the right number. */
  answer?: number;
  tolerance?: number;
  /** The facts that the student must bring about in Watch. */
  goal?: Facts;
  /** What to say on the way to the goal: the first whose facts hold. */
  nudges?: { when: Facts; say: string }[];
  /** The `watch.` keys that it starts from, over the preset's. */
  lab?: Link;
  hint?: string;
  explanation?: string;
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
  /** One open question, or any number of others. */
  question?: string;
  questions?: Question[];
  /** Keys of a link. A topology may be written as an object. */
  link: Record<string, string | number | object>;
  published?: { source: string; values: PublishedValue[] };
}

export interface Preset extends Omit<PresetFile, "link" | "question"> {
  id: string;
  questions: Question[];
  link: Link;
}

const asText = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value));

export const PRESETS: Preset[] = (files as (PresetFile & { id: string })[])
  .map(({ question, ...file }) => ({
    questions: question ? [{ ask: question }] : [],
    ...file,
    link: Object.fromEntries(Object.entries(file.link).map(([key, v]) => [key, asText(v)])),
  }))
  .sort((a, b) => a.order - b.order);

/** The course, in order. */
export const LESSONS = PRESETS.filter(({ group }) => group === "Lessons");

export function findPreset(id: string | undefined): Preset | undefined {
  return PRESETS.find((preset) => preset.id === id);
}
