import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ImportedTopology, Survey, Topology } from "../../engine/topology";
import { findOwnNetwork, isPresetNetwork, keepNetwork } from "../../state/own_networks";
import type { ViewProps } from "../../state/view";
import type { Edit, ReadNumber } from "./edits";
import { renumberedCut } from "./renumber";

/** A file that was read, kept so that it can be read again with other options. */
export interface ImportReport {
  file: File;
  result: ImportedTopology;
}

/** One state of the network, as Undo and Redo step through them. */
export interface Version {
  topology: Topology;
  survey: Survey;
  /** The built-in network that this is, until it is edited. */
  builtin?: string;
  /** Likewise a preset's own network, as the preset's link spells it. */
  preset?: string;
  /** Which network it is a state of: the map refits for another, and the list has one of each. */
  frame: object;
  report?: ImportReport;
}

export interface Editor {
  /** Null only until the core has surveyed the first network. */
  version: Version | null;
  canUndo: boolean;
  canRedo: boolean;
  /** These three reject, and change nothing, where the core refuses the result. */
  edit(edit: Edit): Promise<void>;
  load(topology: Topology, extra?: Partial<Version>): Promise<void>;
  /** -1 undoes, and 1 redoes. */
  step(way: -1 | 1): Promise<void>;
}

const UNDO_STEPS = 100;

/**
 * The network being edited, and its history. Each version goes into the page's link, except one
 * with no links, which no experiment can use. A network that arrives from outside (Back, a
 * preset, another view) becomes a version too, so Undo brings back what it replaced.
 */
export function useEditor(props: ViewProps): Editor {
  const [, redraw] = useState({});
  const latest = useRef(props);
  latest.current = props;

  const editor = useMemo(() => {
    const state = { versions: [] as Version[], at: -1, linked: undefined as string | undefined };
    const present = () => state.versions[state.at];
    /** The version that the link holds. */
    let inUse: Pick<Version, "topology" | "frame"> | undefined;

    // Steps wait for the core, so each queues behind the last and starts from its result.
    let queue: Promise<unknown> = Promise.resolve();
    function inTurn(step: () => Promise<void> | void): Promise<void> {
      const done = queue.then(step).then(() => redraw({}));
      queue = done.catch(() => {});
      return done;
    }

    async function add(version: Omit<Version, "survey">) {
      const { topology } = version;
      const survey = await latest.current.engine.call("survey_topology", { topology });
      const kept = state.versions.slice(Math.max(0, state.at + 1 - UNDO_STEPS), state.at + 1);
      state.versions = [...kept, { ...version, survey }];
      state.at = kept.length;
    }

    function publish(history: "push" | "replace") {
      const { topology, builtin, preset, frame } = present();
      if (!builtin && !preset) keepNetwork(frame, topology);
      if (topology.links.length === 0) return;
      state.linked = builtin ?? preset ?? JSON.stringify(topology);
      const cut = latest.current.link["watch.cut"];
      const failure =
        cut && inUse?.frame === frame
          ? { "watch.cut": renumberedCut(cut, inUse.topology, topology) }
          : null;
      inUse = { topology, frame };
      latest.current.change({ topology: state.linked, ...failure }, history);
    }

    const read: ReadNumber = (text, what) =>
      latest.current.engine.call("read_number", { text, what });
    const frameOf = (text: string) => findOwnNetwork(text)?.identity ?? {};

    return {
      state,
      adopt(text: string, topology: Topology) {
        state.linked = text;
        const { topologies, reading } = latest.current;
        const builtin = topologies.builtins.find(({ id }) => id === reading.texts.topology)?.id;
        const preset = isPresetNetwork(text) ? text : undefined;
        const frame = frameOf(text);
        inUse = { topology, frame };
        return inTurn(() => add({ topology, builtin, preset, frame }));
      },
      edit: (edit: Edit) =>
        inTurn(async () => {
          const { topology: before, builtin, preset, frame, report } = present();
          const given = builtin ?? preset;
          const named = given ? { ...before, name: `${before.name} (edited)` } : before;
          await add({ topology: await edit(named, read), frame, report });
          publish(given ? "push" : "replace");
        }),
      load: (topology: Topology, extra?: Partial<Version>) =>
        inTurn(async () => {
          const frame = extra?.frame ?? (extra?.builtin ? {} : frameOf(JSON.stringify(topology)));
          await add({ topology, ...extra, frame });
          publish("push");
        }),
      step: (way: -1 | 1) =>
        inTurn(() => {
          if (!state.versions[state.at + way]) return;
          state.at += way;
          publish("replace");
        }),
    };
  }, []);

  const { state } = editor;
  const text = props.settings.topology ?? "";
  // A plain effect may run after a later edit, and would then take the old link for a new one.
  useLayoutEffect(() => {
    if (props.checking || text === state.linked) return;
    editor.adopt(text, props.topology).catch(reportError);
  }, [text, props.checking]);

  return {
    ...editor,
    version: state.versions[state.at] ?? null,
    canUndo: state.at > 0,
    canRedo: state.at < state.versions.length - 1,
  };
}
