// What a link teaches or asks: its preset's lesson, or a lecturer's own keys over that.

import type { Link, Problem } from "./codec";
import { refused } from "./complaints";
import { EXERCISE_KEYS, filterLink } from "./keys";
import { findPreset, LESSONS, type Question } from "./presets";

export interface Exercise {
  title: string;
  paragraphs: string[];
  questions: Question[];
  /** Its place in the course, from 1. */
  number?: number;
  /** Whether the link has words of its own. */
  own: boolean;
}

/** The response to a question whose goal was reached, or to an exercise that asks none. */
export const DONE = "done";

export const responseKey = (question: number) => `response.${question + 1}`;

export const responsesOf = (link: Link) => filterLink(link, (key) => key.startsWith("response."));

export function linesOf(text = ""): string[] {
  return text
    .split(/[\r\n]+/)
    .map((line) => line.trim())
    .filter((line) => line !== "");
}

function ownQuestion(link: Link): Question {
  const choices = linesOf(link.choices);
  return {
    ask: link.question,
    choices: choices.length > 0 ? choices : undefined,
    answer: link.answer ? Number(link.answer) : undefined,
    tolerance: Number(link.tolerance || 0),
    hint: link.hint,
    explanation: link.explanation,
  };
}

export function exerciseOf(link: Link): Exercise | undefined {
  const preset = findPreset(link.preset);
  const own = EXERCISE_KEYS.some((key) => link[key]);
  if (!preset && !own) return undefined;
  const place = preset && !own ? LESSONS.indexOf(preset) : -1;
  return {
    title: link.title || preset?.title || "Exercise",
    paragraphs: link.text ? linesOf(link.text) : (preset?.lesson ?? []),
    questions: link.question ? [ownQuestion(link)] : (preset?.questions ?? []),
    number: place < 0 ? undefined : place + 1,
    own,
  };
}

export const isChecked = ({ answer, goal }: Question) => answer !== undefined || goal !== undefined;

/** A question with no right answer is settled by any. */
export function isSettled({ answer, tolerance = 0, choices }: Question, response = ""): boolean {
  if (response === "" || answer === undefined) return response !== "";
  // In binary, 0.4 − 0.3 is a little over 0.1.
  const slack = choices ? 0 : tolerance + 1e-9 * Math.abs(answer);
  return Math.abs(Number(response) - answer) <= slack;
}

export function isComplete({ questions }: Exercise, link: Link): boolean {
  if (questions.length === 0) return Boolean(link[responseKey(0)]);
  return questions.every((question, i) => isSettled(question, link[responseKey(i)]));
}

/** Whatever would make the link's own question impossible to answer. */
export function exerciseProblems(link: Link): Problem[] {
  const { choices, answer = 1, tolerance = 0 } = ownQuestion(link);
  const refuse = (field: string, cure: string) => [refused(field, link[field], cure)];
  if (choices && choices[answer - 1] === undefined) {
    return refuse("answer", `Give the place of the right choice, from 1 to ${choices.length}.`);
  }
  if (!Number.isFinite(answer)) return refuse("answer", "Give a number, such as 12.5.");
  if (!(tolerance >= 0)) return refuse("tolerance", "Give a number of 0 or more, such as 0.5.");
  return [];
}
