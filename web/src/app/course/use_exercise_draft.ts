import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { messageOf } from "../../engine/messages";
import type { Link } from "../../link/codec";
import { exerciseOf, linesOf, responsesOf } from "../../link/exercise";
import { EXERCISE_KEYS } from "../../link/keys";
import type { ViewProps } from "../../state/view";
import { readAnswer } from "./read_answer";

export type Kind = "open" | "choice" | "number";

/** The dialog's fields as they are typed. `right` is the right choice's text. */
type Draft = Record<string, string> & { kind: Kind };

export const NUMBER_LABELS = { answer: "Right answer", tolerance: "Give or take" };

/** Browsers limit how often the address may change. */
const PAUSE_MS = 500;

function draftOf(link: Link): Draft {
  const kind = link.choices ? "choice" : link.answer ? "number" : "open";
  const words = Object.fromEntries(EXERCISE_KEYS.map((key) => [key, link[key] ?? ""]));
  const right = linesOf(link.choices)[Number(link.answer) - 1] ?? "";
  return { ...words, ...(kind === "choice" && { answer: "" }), right, kind } as Draft;
}

/** What the core makes of a typed number: its `text` for a link, or an `error`. Neither, as yet. */
function useNumber({ engine }: ViewProps, draft: Draft, key: keyof typeof NUMBER_LABELS) {
  const typed = draft.kind === "number" ? draft[key].trim() : "";
  const [read, setRead] = useState<{ of: string; text?: string; error?: string }>();
  useLayoutEffect(() => {
    if (typed === "") return;
    const label = NUMBER_LABELS[key];
    readAnswer(engine, typed, label).then(
      (number) =>
        setRead(
          key === "tolerance" && number < 0
            ? { of: typed, error: `${label} cannot be below 0.` }
            : { of: typed, text: `${number}` },
        ),
      (error) => setRead({ of: typed, error: messageOf(error) }),
    );
  }, [typed]);
  return typed === "" ? { text: "", error: undefined } : read?.of === typed ? read : undefined;
}

/** An exercise as it is being written. It goes into the link as it grows, so closing loses nothing. */
export function useExerciseDraft(props: ViewProps, onWritten: () => void) {
  const [draft, setDraft] = useState(() => draftOf(props.link));
  const numbers = {
    answer: useNumber(props, draft, "answer"),
    tolerance: useNumber(props, draft, "tolerance"),
  };
  const choices = draft.kind === "choice" ? linesOf(draft.choices) : [];
  // The right choice stays right if it is moved among the others, or reworded where it stands.
  const marked = useRef({ place: 0, among: 0 });
  const reworded =
    draft.right && choices.length === marked.current.among ? marked.current.place : 0;
  const place = choices.indexOf(draft.right) + 1 || reworded;
  if (place > 0) marked.current = { place, among: choices.length };
  const right = choices[place - 1] ?? "";
  const keys: Link = {
    ...Object.fromEntries(EXERCISE_KEYS.map((key) => [key, draft[key].trim()])),
    choices: choices.join("\n"),
    answer: place > 0 ? `${place}` : (numbers.answer?.text ?? ""),
    tolerance: numbers.tolerance?.text ?? "",
  };

  const write = useRef(() => {});
  write.current = () => {
    const changed = EXERCISE_KEYS.some((key) => keys[key] !== (props.link[key] ?? ""));
    const forgotten = Object.keys(responsesOf(props.link)).map((key) => [key, null]);
    if (changed) props.change({ ...Object.fromEntries(forgotten), ...keys }, "replace");
    if (Object.values(keys).some(Boolean)) onWritten();
  };
  const pending = !numbers.answer || !numbers.tolerance;
  useEffect(() => {
    if (pending) return;
    const timer = setTimeout(() => write.current(), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [JSON.stringify(keys), pending]);

  /** What keeps it from being handed out. */
  function lack(): string | undefined {
    if (props.problem) return props.problem.message;
    if (!exerciseOf({ ...props.link, ...keys }))
      return "Write a title, a text or a question first.";
    if (draft.kind === "open") return undefined;
    if (!keys.question) return "Write the question.";
    if (draft.kind === "choice" && choices.length < 2) return "Write at least two choices.";
    if (numbers.tolerance?.text === undefined) return "Give a number to give or take, or none.";
    return keys.answer ? undefined : "Give the right answer.";
  }

  return {
    draft,
    keys,
    choices,
    right,
    numbers,
    lack: lack(),
    set: (key: string, text: string) =>
      setDraft((now) => ({ ...now, right: right || now.right, [key]: text })),
    /** Call it on leaving the dialog. */
    finish: () => write.current(),
  };
}
