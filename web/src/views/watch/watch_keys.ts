// The link's `watch.` keys, as the core's arguments. A key that makes no sense is reported, and
// its default is used.

import type { CheckedSettings } from "../../engine/setup";
import type { Topology } from "../../engine/topology";
import type { HandRoute, KeptRoute, Question, Role, WatchedRun } from "../../engine/watch";
import type { Link, Problem } from "../../link/codec";
import { setAside } from "../../link/complaints";
import { count } from "../../ui/format";
import { failureOf, RANKINGS, rankingIn, readChosen } from "./failure_keys";
import { NO_ROUTE, readKept, readRoute } from "./hand_keys";
import { layerCount } from "./layers";

export const PANELS = ["decision", "sides", "tree", "hand", "cut"] as const;
export type Panel = (typeof PANELS)[number];

/** The control that hides or locks a panel. */
export const controlOf = (panel: Exclude<Panel, "decision">) => (panel === "hand" ? "pose" : panel);

export const OBJECTIVES = ["cost", "length"] as const;

/** The layer that the spectrum draws: a fixed one, or whichever a path is in. */
export type LayerChoice = Role | number;

const NAMES =
  "at driver load sweep run from to gbps shown panel others tree cut rank hand kept layer".split(
    " ",
  );

/** Changes that take back a posed request, and a route that was not kept. */
export const NO_POSE = {
  "watch.from": null,
  "watch.to": null,
  "watch.gbps": null,
  "watch.hand": null,
};

/** What `watch.driver` and `watch.shown` call each of a run's algorithms. */
export function algorithmKeys(checked: CheckedSettings, run: WatchedRun): string[] {
  return run.algorithms.map(({ id }, i) => checked.algorithms[i]?.text ?? id);
}

export class WatchKeys {
  readonly problems: Problem[] = [];

  constructor(
    private readonly link: Link,
    private readonly checked: CheckedSettings,
    private readonly unswept: Topology,
  ) {
    for (const [key, text] of Object.entries(link)) {
      const name = key.slice("watch.".length);
      if (key.startsWith("watch.") && text && !NAMES.includes(name)) {
        this.refuse(name, `the keys after "watch." are ${NAMES.join(", ")}`);
      }
    }
  }

  /** Which of the study's runs to watch. */
  point() {
    const { experiment, algorithms } = this.checked;
    const texts = algorithms.map(({ text }) => text);
    return {
      algorithm: this.choice("driver", texts) ?? 0,
      load: this.choice("load", (experiment.loads ?? []).map(String)) ?? 0,
      sweep: this.sweep(),
      run: (this.whole("run", 1, experiment.most_runs) ?? 1) - 1,
      kept: this.kept(),
    };
  }

  number(): number {
    return this.whole("at", 1, this.checked.experiment.requests) ?? 1;
  }

  panel(): Panel {
    return PANELS[this.choice("panel", PANELS) ?? 0];
  }

  layer(run: WatchedRun): LayerChoice {
    const text = this.text("layer") || "working";
    if (text === "working" || text === "backup") return text;
    const last = layerCount(run) - 1;
    if (/^\d+$/.test(text) && Number(text) <= last) return Number(text);
    return this.refuse("layer", `use working, backup or a layer from 0 to ${last}`) ?? "working";
  }

  question(run: WatchedRun, panel: Panel, driver: number, number: number): Question {
    const shown = this.choice("shown", algorithmKeys(this.checked, run));
    const question: Question = { pose: this.pose(run), shown };
    if (panel === "sides") {
      question.compare = this.choice("others", ["0", "1"]) === 1 ? "all" : "chosen";
    } else if (panel === "tree") {
      const usual = run.algorithms[shown ?? driver].objective === "length" ? "length" : "cost";
      question.tree = OBJECTIVES[this.choice("tree", OBJECTIVES) ?? OBJECTIVES.indexOf(usual)];
    } else if (panel === "hand") {
      const kept = question.pose ? undefined : this.kept()?.find((one) => one.number === number);
      return { pose: question.pose, hand: this.hand() ?? kept ?? NO_ROUTE, compare: "chosen" };
    } else if (panel === "cut") {
      return { ...question, ...this.failure(run.topology) };
    }
    return question;
  }

  private failure(topology: Topology): Question {
    const by_gbps = this.choice("rank", ["connections", "gbps"]) === 1;
    if (!this.text("cut")) return {};
    const rank = rankingIn(this.text("cut"));
    const chosen = rank ? { parts: [] } : readChosen(this.text("cut"), topology);
    if (chosen) return { cut: failureOf(chosen, topology), rank, by_gbps };
    const places = (prefix: string, { length }: unknown[]) =>
      `${prefix}0 to ${prefix}${length - 1}`;
    const groups = topology.risks ? `risk groups (${places("g", topology.risks)}), ` : "";
    this.refuse(
      "cut",
      `list links (${places("", topology.links)}), nodes (${places("n", topology.nodes)}), ${groups}or a disc such as disc:0:0:12, or use one of ${Object.values(RANKINGS).join(", ")}`,
    );
    return {};
  }

  private sweep(): number {
    return this.choice("sweep", (this.checked.experiment.sweep?.values ?? []).map(String)) ?? 0;
  }

  private get topology(): Topology {
    return this.checked.experiment.sweep?.topologies?.[this.sweep()] ?? this.unswept;
  }

  private pose({ topology }: WatchedRun): Question["pose"] {
    if (!this.text("from") && !this.text("to")) return undefined;
    const [source, target] = ["from", "to"].map((key) => {
      const node = topology.nodes.findIndex(({ name }) => name === this.text(key));
      return node < 0 ? this.refuse(key, "use the name of one of this network's nodes") : node;
    });
    if (source === undefined || target === undefined) return undefined;
    return { source, target, gbps: this.text("gbps") || 100 };
  }

  private hand(): HandRoute | undefined {
    if (!this.text("hand")) return undefined;
    return (
      readRoute(this.text("hand"), this.topology) ??
      this.refuse("hand", "it is no route of this network")
    );
  }

  private kept(): KeptRoute[] | undefined {
    if (!this.text("kept")) return undefined;
    return (
      readKept(this.text("kept"), this.topology) ??
      this.refuse("kept", "they are no routes of this network")
    );
  }

  private text(name: string): string {
    return this.link[`watch.${name}`] ?? "";
  }

  private choice(name: string, choices: readonly string[]): number | undefined {
    if (!this.text(name)) return undefined;
    const index = choices.indexOf(this.text(name));
    if (index >= 0) return index;
    const listed = choices.slice(0, 12).join(", ");
    return this.refuse(name, listed ? `use one of ${listed}` : "this experiment has none");
  }

  private whole(name: string, min: number, max: number): number | undefined {
    if (!this.text(name)) return undefined;
    const value = Number(this.text(name));
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    return this.refuse(name, `use a whole number from ${min} to ${count(max)}`);
  }

  private refuse(name: string, cure: string): undefined {
    const field = `watch.${name}`;
    if (!this.problems.some((known) => known.field === field))
      this.problems.push(setAside(field, this.text(name), cure));
  }
}
