import "../ui/tokens.css";
import "../ui/controls.css";
import "./unstarted.css";
import { unsupported } from "eonlab:browsers";
import { render } from "preact";
import { Engine } from "../engine/client";
import { compiledCore } from "../engine/core";
import { messageOf } from "../engine/messages";
import { Notice } from "../ui/controls";
import { App } from "./app";
import { firstSight } from "./sight";

/** Tries the newest features that the page cannot do without. */
async function browserIsSupported(): Promise<boolean> {
  const recent =
    "toSorted" in Array.prototype &&
    CSS.supports("color", "color-mix(in srgb, red, blue)") &&
    CSS.supports("container-type", "inline-size") &&
    typeof WebAssembly === "object";
  return recent && compiledCore().then(Boolean, () => false);
}

async function start(root: HTMLElement) {
  await firstSight();
  try {
    if (!(await browserIsSupported())) throw new Error(unsupported);
    const engine = new Engine();
    const [catalogue, topologies] = await Promise.all([
      engine.call("catalogue", {}),
      engine.call("topology_catalog", {}),
    ]);
    render(<App engine={engine} catalogue={catalogue} topologies={topologies} />, root);
  } catch (error) {
    document.documentElement.dataset.status = "error";
    render(
      <main class="page stack">
        <h1>eonlab</h1>
        <Notice kind="error">{messageOf(error)}</Notice>
      </main>,
      root,
    );
  }
}

// index.html shows its own message unless the script gets this far.
document.documentElement.dataset.started = "";
start(document.getElementById("app") as HTMLElement);
