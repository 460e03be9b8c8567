import { useEffect, useRef, useState } from "preact/hooks";
import { InputError } from "../engine/client";
import type { CheckedSettings, Settings } from "../engine/study";
import type { Topology } from "../engine/topology";
import type { Link, Problem } from "../link/codec";
import { settingsOf } from "../link/keys";
import { REQUIRED } from "../link/resolve";
import type { Core } from "./view";

export function problemOf(error: unknown): Problem {
  return {
    field: error instanceof InputError ? error.field : "",
    message: error instanceof Error ? error.message : String(error),
  };
}

export function sameSettings(a: Settings, b: Settings): boolean {
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key]);
}

interface Verdict {
  /** The settings that were checked. */
  of: Settings | null;
  checked: CheckedSettings | null;
  problem: Problem | null;
  /** The network, and the text that it came from. */
  network: { text: string; topology: Topology };
}

/** Has the core check the link's experiment whenever it changes. */
export function useExperiment({ engine, catalogue, topologies: { builtins } }: Core, link: Link) {
  const typed = settingsOf(link);
  const stable = useRef(typed);
  if (!sameSettings(stable.current, typed)) stable.current = typed;
  const settings = stable.current;

  const builtin = (id: string) => (builtins.find((b) => b.id === id) ?? builtins[0]).topology;
  const [verdict, setVerdict] = useState<Verdict>(() => ({
    of: null,
    checked: null,
    problem: null,
    network: { text: REQUIRED.topology, topology: builtin(REQUIRED.topology) },
  }));

  async function judge(): Promise<Verdict> {
    const check = (given: Settings) => engine.call("check_settings", { settings: given });
    const text = settings.topology ?? "";
    const networkOf = ({ experiment: { topology } }: CheckedSettings) =>
      text === verdict.network.text
        ? verdict.network
        : {
            text,
            topology: typeof topology === "string" ? builtin(topology) : (topology as Topology),
          };
    try {
      const checked = await check(settings);
      return { of: settings, checked, problem: null, network: networkOf(checked) };
    } catch (error) {
      const alone = await check({ ...REQUIRED, topology: text }).catch(() => null);
      const network = alone ? networkOf(alone) : verdict.network;
      const problem = problemOf(error);
      const isUnknown = (key: string) => !catalogue.fields.some((field) => field.key === key);
      problem.field ||= Object.keys(settings).find(isUnknown) ?? "";
      return { of: settings, checked: verdict.checked, problem, network };
    }
  }

  useEffect(() => {
    judge().then((next) => stable.current === settings && setVerdict(next));
  }, [settings]);

  return {
    settings,
    checked: verdict.checked,
    checking: verdict.of !== settings,
    problem: verdict.problem,
    topology: verdict.network.topology,
    ready: verdict.of !== null,
  };
}
