import { useEffect, useRef, useState } from "preact/hooks";
import { InputError } from "../engine/client";
import { messageOf } from "../engine/messages";
import { sameSettings } from "../engine/setup";
import type { Link } from "../link/codec";
import { settingsOf } from "../link/keys";
import { REQUIRED } from "../link/resolve";
import { noticeNetwork } from "./own_networks";
import type { Change, Core, ViewProps } from "./view";

type Verdict = Pick<ViewProps, "reading" | "checked" | "problem" | "topology">;

/** Has the core read and check the link's experiment whenever it changes. */
export function useExperiment({ engine, topologies }: Core, link: Link, changeLink: Change) {
  const typed = settingsOf(link);
  const stable = useRef(typed);
  if (!sameSettings(stable.current, typed)) stable.current = typed;
  const settings = stable.current;

  const [unread] = useState<Verdict>(() => ({
    reading: { of: {}, texts: {}, spellings: {}, overruled: {} },
    checked: null,
    problem: null,
    topology: (
      topologies.builtins.find(({ id }) => id === REQUIRED.topology) ?? topologies.builtins[0]
    ).topology,
  }));
  const [verdict, setVerdict] = useState(unread);

  async function judge(): Promise<Verdict> {
    const next = { ...verdict, reading: { ...unread.reading, of: settings } };
    try {
      const reading = await engine.call("read_settings", { settings });
      next.reading = { ...reading, of: settings };
      if (reading.texts.topology !== verdict.reading.texts.topology) {
        next.topology = reading.topology ?? verdict.topology;
      }
      return { ...next, checked: await engine.call("check_settings", { settings }), problem: null };
    } catch (error) {
      const known = Object.values(next.reading.spellings);
      const stray = Object.keys(settings).find((key) => !known.includes(key)) ?? "";
      const field = (error instanceof InputError && error.field) || stray;
      return { ...next, problem: { field, message: messageOf(error) } };
    }
  }

  useEffect(() => {
    judge().then((next) => {
      if (stable.current !== settings) return;
      const { topology, texts, spellings } = next.reading;
      if (topology) noticeNetwork(settings[spellings.topology], texts.topology, topology);
      setVerdict(next);
    });
  }, [settings]);

  /** A new value also takes the place of one that was given under another spelling. */
  const change: Change = (keys, history) => {
    const given = Object.entries(verdict.reading.spellings).filter(([key]) => key in keys);
    changeLink({ ...Object.fromEntries(given.map(([, key]) => [key, null])), ...keys }, history);
  };

  const checking = verdict.reading.of !== settings;
  return { ...verdict, settings, change, checking, ready: verdict !== unread };
}
