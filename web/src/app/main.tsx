import "../ui/tokens.css";
import "../ui/controls.css";
import { render } from "preact";
import { coreIsSupported, Engine } from "../engine/client";
import { problemOf } from "../state/use_experiment";
import { Notice } from "../ui/controls";
import { App } from "./app";
import { firstSight } from "./sight";

const UNSUPPORTED = `This browser cannot run eonlab, which needs WebAssembly with SIMD and
  exception handling. Chrome 95, Firefox 100, Safari 16.4 and their later versions have these,
  unless a security setting turns WebAssembly off.`;

async function start(root: HTMLElement) {
  await firstSight();
  try {
    if (!coreIsSupported()) throw new Error(UNSUPPORTED);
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
        <Notice kind="error">{problemOf(error).message}</Notice>
      </main>,
      root,
    );
  }
}

start(document.getElementById("app") as HTMLElement);
