import { useEffect, useRef, useState } from "preact/hooks";
import { type Engine, type Fault, InputError } from "../engine/client";
import { messageOf } from "../engine/messages";
import type { CheckedSettings } from "../engine/setup";
import type { Results } from "../engine/study";
import { tellParent } from "./parent";
import { type Shelved, shelve } from "./shelf";
import { StudyRun } from "./study_run";

export interface Study extends Partial<Shelved> {
  phase: "running" | "done" | "stopped" | "failed";
  checked: CheckedSettings;
  /** While running: how far it has come. */
  progress?: { fraction: number; finished: number; planned: number };
  /** Of all its runs, those of kept studies included: how many it has, and had from before. */
  runs?: { finished: number; reused: number };
  failure?: string;
  /** Where the failure is a script's. */
  fault?: Fault;
}

const TICK_MS = 250;

/** Charts are redrawn briskly while the first curves appear, and then leave the cores alone. */
const redrawGapMs = (elapsedMs: number) => Math.min(2000, 300 + elapsedMs / 8);

const tellResults = ({ file }: Results) => tellParent("results", { results: file });

/** The study that Compare shows, and the means to start and stop one. */
export function useStudy(keeper: Engine) {
  const [study, setStudy] = useState<Study | null>(null);
  const active = useRef<StudyRun | null>(null);

  function clear() {
    active.current?.stop();
    active.current = null;
    setStudy(null);
  }

  async function start(checked: CheckedSettings) {
    clear();
    const run = new StudyRun(keeper, checked);
    active.current = run;
    const began = performance.now();
    const elapsedMs = () => performance.now() - began;
    const update = (change: Partial<Study>) => {
      if (active.current !== run) return;
      const seconds = elapsedMs() / 1000;
      setStudy((before) => ({ phase: "running", checked, ...before, seconds, ...change }));
    };
    update({});

    let drawn = { finished: 0, dueMs: 0 };
    const timer = setInterval(async () => {
      const { finished, planned } = run.progress;
      update({ progress: { fraction: run.fraction, finished, planned } });
      if (finished === drawn.finished || elapsedMs() < drawn.dueMs) return;
      drawn = { finished, dueMs: Infinity };
      const results = await keeper.call("study_results", { brief: true }).catch(() => undefined);
      if (results) update({ results });
      drawn.dueMs = elapsedMs() + redrawGapMs(elapsedMs());
    }, TICK_MS);

    let failure: string | undefined;
    let fault: Fault | undefined;
    const note = (error: unknown): undefined => {
      if (error instanceof InputError) fault ??= error.fault;
      failure ??= messageOf(error);
    };
    await run.ended.catch(note);
    clearInterval(timer);
    if (active.current !== run) return;
    const results = await keeper.call("study_results", { brief: false }).catch(note);
    const phase = failure ? "failed" : results?.complete ? "done" : "stopped";
    update({
      phase,
      failure,
      fault,
      runs: { finished: run.progress.finished, reused: run.reused },
      ...(results && { results }),
    });
    if (results?.complete) {
      shelve(checked.settings, { results, seconds: elapsedMs() / 1000 });
      tellResults(results);
    }
  }

  function show(checked: CheckedSettings, item: Shelved) {
    clear();
    setStudy({ phase: item.results.complete ? "done" : "stopped", checked, ...item });
    if (item.results.complete) tellResults(item.results);
  }

  useEffect(() => () => active.current?.stop(), []);

  return { study, start, show, clear, stop: () => active.current?.stop() };
}
