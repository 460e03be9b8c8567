import { useEffect, useRef, useState } from "preact/hooks";
import { addressWith } from "../../link/address";
import type { Link } from "../../link/codec";
import {
  exerciseOf,
  isChecked,
  isComplete,
  isSettled,
  responseKey,
  responsesOf,
} from "../../link/exercise";
import { filterLink, listOf } from "../../link/keys";
import { type Facts, findPreset, type Preset } from "../../link/presets";
import { fragmentOf } from "../../link/resolve";
import { presetLink, withoutLesson } from "../../link/start";
import { tellParent } from "../../state/parent";
import type { ViewProps } from "../../state/view";

type Page = Pick<ViewProps, "link" | "change" | "problem" | "checking" | "visit"> & {
  /** The link in the form that is shared. */
  shared: Link;
  open(link: Link, history?: "replace"): void;
};

/** The lesson or exercise on show, the way to others, and what the page around this one is told. */
export function useCourse({ link, change, shared, problem, checking, visit, open }: Page) {
  const exercise = exerciseOf(link);
  const [facts, setFacts] = useState<{ visit: number; facts: Facts | null }>();
  const [left, setLeft] = useState<{ visit: number; why: string; from: Link }>();

  // No answer is stored. The link lists the finished lessons, and has the answers to the present one.
  const answered = useRef(new Map<string, Link>()).current;
  if (exercise?.number && Object.keys(responsesOf(link)).length > 0)
    answered.set(link.preset, responsesOf(link));
  const resumed = ({ id }: Preset) => ({ ...presetLink(link, id), ...answered.get(id) });
  const finished = listOf(link.finished);
  const finishing =
    exercise?.number && isComplete(exercise, link) && !finished.includes(link.preset);
  useEffect(() => {
    if (finishing) change({ finished: [...finished, link.preset].join() }, "replace");
  }, [finishing]);

  function leave(from: Link, to: Link, cause = "", history?: "replace") {
    const restored = link.request_list ? " The settings are the usual ones again." : "";
    setLeft({
      visit: visit + 1,
      why: `You have left “${exercise?.title}”${cause}.${restored}`,
      from,
    });
    open(to, history);
  }

  // Another network cannot serve a lesson's requests, and must not inherit its few slots.
  const lesson = findPreset(link.preset)?.link;
  const outgrown =
    !checking &&
    problem?.field === "request_list" &&
    link.request_list === lesson?.request_list &&
    link.topology !== lesson?.topology;
  useEffect(() => {
    if (!outgrown) return;
    const [from, to] = [
      { ...link, topology: lesson?.topology ?? "", view: lesson?.view ?? "" },
      { ...withoutLesson(link), topology: link.topology },
    ];
    leave(from, to, ", whose requests do not fit this network", "replace");
  }, [outgrown]);

  const reports = exercise && (exercise.own || exercise.questions.some(isChecked));
  useEffect(() => {
    if (!reports) return;
    const { questions } = exercise;
    tellParent("progress", {
      complete: isComplete(exercise, link),
      questions: questions.length,
      settled: questions.filter((one, i) => isSettled(one, link[responseKey(i)])).length,
      link: addressWith(fragmentOf(filterLink(shared, (key) => key !== "embed"))),
    });
  }, [shared]);

  return {
    exercise,
    facts: facts?.visit === visit ? facts.facts : null,
    report(next: Facts | null) {
      // Keeping them renders the whole page again, which a run with no lesson can do without.
      if (exercise) setFacts({ visit, facts: next });
      if (next) tellParent("moment", { moment: next });
    },
    /** Whether the fault in the settings is about to be put right, by leaving the lesson. */
    outgrown,
    /** Word of the lesson that was just left. */
    left: left?.visit === visit ? { why: left.why, goBack: () => open(left.from) } : undefined,
    open: (preset: Preset) => open(resumed(preset)),
    leave: () => leave(link, withoutLesson(link)),
    isFinished: ({ id }: Preset) => finished.includes(id),
  };
}

export type Course = ReturnType<typeof useCourse>;
