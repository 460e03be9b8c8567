import { useState } from "preact/hooks";
import type { Objective } from "../../engine/setup";
import type { Tree, TreeNode, TreeOutcome, WatchedRun } from "../../engine/watch";
import { Button, Checkbox, Notice, SelectField } from "../../ui/controls";
import { count, counted, listed } from "../../ui/format";
import { layerCount, layerKinds } from "./layers";
import { pairPaths } from "./map_marks";
import { capitalised, costName, effective, effectiveKm, nodeName, weight } from "./names";
import type { PartProps } from "./part";
import { OBJECTIVES } from "./watch_keys";

const CLOSED: Partial<Record<TreeOutcome, [short: string, long: string]>> = {
  bound: ["bound too high", "could not beat the best pair so far"],
  no_spectrum: ["no window", "had no free window"],
  out_of_reach: ["out of reach", "were out of reach"],
  not_disjoint: ["not disjoint", "met the working path"],
  loop: ["loop", "returned to a node"],
};

function measure(run: WatchedRun, objective: Objective): string {
  const length = effective(run, "length");
  return objective === "cost" ? `Cost: ${length} × slots` : `${capitalised(length)} in km`;
}

/** From the root's first child down to `index`. */
function branchTo({ nodes }: Tree, index: number): TreeNode[] {
  const branch = [];
  for (let at = index; at > 0; at = nodes[at].parent) branch.unshift(nodes[at]);
  return branch;
}

function summary(run: WatchedRun, tree: Tree, objective?: Objective): string {
  const closed = Object.entries(CLOSED).flatMap(([outcome, [, words]]) => {
    const times = tree.outcomes[outcome as TreeOutcome];
    return times > 0 ? `${count(times)} ${times === 1 ? words.replace("were", "was") : words}` : [];
  });
  const valued = (bound: number) =>
    objective === "length" ? effectiveKm(run, bound) : costName(run, bound);
  const found = tree.best < 0 ? "no pair" : `a best pair of ${valued(tree.nodes[tree.best].bound)}`;
  const made = `The search made ${counted(tree.made, "node")} and found ${found}`;
  const closings = closed.length > 0 ? ` Of the closed nodes, ${listed(closed)}.` : "";
  return `${made}${tree.complete ? "" : " before it was stopped"}.${closings}`;
}

function SearchTree({
  frame,
  catalogue,
  tree,
  access,
  change,
  onPoint,
}: PartProps & { tree: Tree }) {
  const { run, question, moment } = frame;
  const shown = run.algorithms[moment.shown.algorithm];
  const [loops, setLoops] = useState(false);
  const [active, setActive] = useState(0);
  const best = new Set(tree.best < 0 ? [] : [tree.nodes[0], ...branchTo(tree, tree.best)]);
  const children = tree.nodes.map((): number[] => []);
  const isDrawn = (node?: TreeNode) => node && (loops || node.outcome !== "loop");
  for (const [index, node] of tree.nodes.entries()) {
    // The branch to the best pair runs along the top.
    if (index > 0 && isDrawn(node))
      children[node.parent][best.has(node) ? "unshift" : "push"](index);
  }
  const tabStop = isDrawn(tree.nodes[active]) ? active : 0;

  function point(index: number) {
    const branch = branchTo(tree, index);
    const part = (backup: boolean) => ({
      fibres: branch.filter((node) => node.on_backup === backup).map(({ fibre }) => fibre),
    });
    onPoint({ connections: [], paths: pairPaths({ working: part(false), backup: part(true) }) });
  }
  function onKeyDown(event: KeyboardEvent) {
    const button = event.currentTarget as HTMLElement;
    const buttons = [...(button.closest(".tree")?.querySelectorAll("button") ?? [])];
    const way = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 }[event.key];
    if (!way) return;
    event.preventDefault();
    buttons[buttons.indexOf(button as HTMLButtonElement) + way]?.focus();
  }
  function ending(index: number): string | undefined {
    const { outcome, hidden } = tree.nodes[index];
    if (outcome === "solution") return index === tree.best ? "best pair" : "a pair, beaten later";
    if (outcome !== "queued") return CLOSED[outcome]?.[0];
    if (children[index].length > 0) return undefined;
    if (hidden > 0) return `${count(hidden)} more not drawn`;
    const divided = tree.nodes.some(({ parent }) => parent === index);
    return divided ? "only loops lead on" : tree.complete ? "not divided" : "not yet divided";
  }

  function branch(index: number) {
    const node = tree.nodes[index];
    const note = ending(index);
    const costed = ["queued", "solution", "bound"].includes(node.outcome);
    const classes = [
      node.on_backup ? "backup" : "working",
      best.has(node) && "best",
      CLOSED[node.outcome] && "closed",
    ];
    const below = children[index].map(branch);
    const noteClass = index === tree.best ? "ending best" : "ending";
    return (
      <li key={index}>
        <Button
          class={classes.filter(Boolean).join(" ")}
          tabIndex={index === tabStop ? 0 : -1}
          onPointerEnter={() => point(index)}
          onPointerLeave={(event) => event.pointerType !== "touch" && onPoint(null)}
          onClick={() => point(index)}
          onFocus={() => {
            setActive(index);
            point(index);
          }}
          onBlur={() => onPoint(null)}
          onKeyDown={onKeyDown}
        >
          <span class="visually-hidden">{node.on_backup ? "Backup at " : "Working path at "}</span>
          <span class="name">{nodeName(run, node.node)}</span>
          {costed && <span> {weight(run, node.bound)}</span>}
          {below.length > 0 && node.hidden > 0 && (
            <span class="unseen" title="Branches that are not drawn">
              {" "}
              +{node.hidden}
            </span>
          )}
          {note && <span class="visually-hidden">, {note}</span>}
        </Button>
        {below.length > 0 ? (
          <ul>{below}</ul>
        ) : (
          <span class={noteClass} aria-hidden="true">
            {note}
          </span>
        )}
      </li>
    );
  }

  return (
    <div class="stack">
      <p class="why">{summary(run, tree, question.tree)}</p>
      {tree.nodes.length < tree.made && (
        <Notice kind="warning">
          The tree is cut off: only its first nodes
          {tree.best >= 0 && " and the branch to the best pair"} are drawn,{" "}
          {count(tree.nodes.length)} of {count(tree.made)}.
          {!tree.complete &&
            " The printed search was stopped too, so a better pair may exist. Runs use a much faster search."}
        </Notice>
      )}
      <section class="scroller tree" aria-label="Branch-and-bound tree">
        <ul>{branch(0)}</ul>
      </section>
      <p class="help">
        The paper's branch and bound tries every way to the target (blue), then every way back as
        the backup (orange). A node's number is its bound: what its paths cost so far. A branch is
        closed as soon as it cannot lead to a better pair. Point at a node to see its paths on the
        map.
        {run.noise && " Bounds go by effective length."}
        {layerCount(run) > 1 &&
          ` A path counts in its best ${layerKinds(run, "and")} with a window.`}
        {!OBJECTIVES.some((one) => one === shown.objective) &&
          ` ${shown.label} does not search this way: the tree is here for comparison.`}
      </p>
      <div class="row spread tree-options">
        <SelectField
          label="Minimise"
          value={question.tree ?? "cost"}
          choices={OBJECTIVES.map((value) => ({
            value,
            label: `${measure(run, value)} (${catalogue.algorithms.find((one) => one.objective === value)?.label})`,
          }))}
          disabled={access("tree") === "locked"}
          onChange={(value) => change({ "watch.tree": value })}
        />
        <Checkbox checked={loops} onChange={setLoops}>
          Draw loops too
        </Checkbox>
      </div>
    </div>
  );
}

export function TreePanel(props: PartProps) {
  const { tree } = props.frame.moment;
  return tree && <SearchTree {...props} tree={tree} />;
}
