import "./welcome.css";
import { LESSONS } from "../link/presets";
import { Button } from "../ui/controls";

const NODES = [
  [24, 86],
  [112, 30],
  [222, 30],
  [316, 78],
  [104, 132],
  [214, 126],
];
const LINKS = [
  [0, 1],
  [1, 2],
  [2, 3],
  [0, 4],
  [4, 5],
  [5, 3],
  [1, 4],
  [2, 5],
];
const through = (nodes: number[]) => `M${nodes.map((node) => NODES[node].join(" ")).join("L")}`;

/** A row of a fibre's slots: `#` is this connection's, and `x` another's. */
function Slots({ y, path, slots }: { y: number; path: string; slots: string }) {
  const classes: Record<string, string> = { "#": path, x: "taken", ".": "free" };
  return [...slots].map((slot, i) => (
    <rect key={i} class={classes[slot]} x={120 + 13 * i} y={y} width="12" height="14" rx="2" />
  ));
}

function Picture() {
  return (
    <svg
      viewBox="0 0 340 200"
      role="img"
      aria-label="Two routes cross a small network. The working path is cut, and the backup goes round. Under them, each holds a run of slots in the spectrum."
    >
      <path d={LINKS.map(through).join("")} />
      <path class="line working" d={through([0, 1, 2, 3])} />
      <path class="line backup" d={through([0, 4, 5, 3])} />
      {NODES.map(([x, y], i) => (
        <circle key={i} cx={x} cy={y} r={i === 0 || i === 3 ? 8 : 5} />
      ))}
      <path class="cut" d="M159 22l16 16m0-16l-16 16" />
      <text x="167" y="14" text-anchor="middle">
        a cable is cut
      </text>
      <text x="112" y="168" text-anchor="end">
        Working path
      </text>
      <Slots y={157} path="working" slots="xx.###..xxx..x.." />
      <text x="112" y="188" text-anchor="end">
        Backup
      </text>
      <Slots y={177} path="backup" slots="xxxx..x.####..xx" />
    </svg>
  );
}

/** What the bare address shows: what this is, and three ways in. */
export function Welcome(
  props: Record<"onLearn" | "onReproduce" | "onExperiment" | "onWatch", () => void>,
) {
  const way = (title: string, text: string, onClick: () => void, look = "") => (
    <li>
      <Button class={look} onClick={onClick}>
        <b>{title}</b> <span>{text}</span>
      </Button>
    </li>
  );
  return (
    <section class="card welcome" aria-label="Welcome">
      <div>
        <h2>Cables get cut. Is there room for a way round?</h2>
        <p>
          eonlab simulates an optical network in which every connection needs a working path, a
          separate backup and free spectrum on both, and shows how well different algorithms find
          them.
        </p>
      </div>
      <Picture />
      <ul>
        {way(
          "Learn",
          `${LESSONS.length} short lessons, one request at a time. Start here.`,
          props.onLearn,
          "primary",
        )}
        {way(
          "Reproduce the paper",
          "Run its study, beside its published values.",
          props.onReproduce,
        )}
        {way("Experiment", "Choose a network, loads and algorithms.", props.onExperiment)}
      </ul>
      <Button class="quiet small" onClick={props.onWatch}>
        Or just watch a busy network at work
      </Button>
    </section>
  );
}
