// The core with its script host, as a sandboxed worker has them. Each lives in a realm of its own,
// since loading a script freezes the built-ins.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createContext, runInContext } from "node:vm";
import { buildSync } from "esbuild";
import { ROOT, WASM } from "./environment.js";

const FIRST_LINE = 1_000_000;

const [{ text: bundle }] = buildSync({
  stdin: {
    contents: `export { default as load } from "eonlab:glue";
      export { hostScripts } from "./host";
      export { prepareScript } from "./prepare";
      export { checkScript } from "./check";`,
    resolveDir: join(ROOT, "web/src/script"),
  },
  alias: { "eonlab:glue": join(WASM, "eonlab.js") },
  define: { "import.meta.url": '""' },
  logLevel: "error",
  globalName: "parts",
  bundle: true,
  write: false,
}).outputFiles;

export const example = (name) => readFileSync(join(ROOT, `examples/scripts/${name}.js`), "utf8");

export const script = (source, rest) => ({ id: "script", name: "Mine", source, ...rest });

/** All that a results file says of each point, less its algorithm's name and its timing. */
export const numbersOf = ({ points }) =>
  points.map(({ algorithm, label, decision_us, ...numbers }) => numbers);

/** Does every job of the study that was last started. */
export function doJobs(ask, settings) {
  ask("prepare_runs", { settings });
  for (let job = ask("next_job", {}); job; job = ask("next_job", {})) {
    ask("start_run", { job });
    let outcome = null;
    while (!outcome) ({ outcome } = ask("step_run", { milliseconds: 50 }));
    ask("finish_job", { job, outcome });
  }
}

export async function loadCore() {
  const realm = createContext({ performance, TextDecoder, console });
  const { load, hostScripts, prepareScript, checkScript } = runInContext(`${bundle};parts`, realm);
  const { Module, instantiate } = runInContext("WebAssembly", realm);
  const module = new Module(readFileSync(join(WASM, "eonlab.wasm")));
  const core = await load({
    locateFile: (name) => name,
    instantiateWasm(imports, done) {
      instantiate(module, imports).then((instance) => done(instance, module));
      return {};
    },
  });
  hostScripts(core, (source) => ({
    evaluated: runInContext(prepareScript(source), realm, { lineOffset: FIRST_LINE - 1 }),
    firstLine: FIRST_LINE,
  }));

  /** Throws the reply's error, with its members. */
  function ask(name, args, bytes = "") {
    const { ok, error } = JSON.parse(core.reply(name, JSON.stringify(args), bytes));
    if (error) throw Object.assign(new Error(error.message), error);
    return ok;
  }

  /** The results file of a whole study. */
  function run(experiment) {
    const { settings } = ask("read_study_file", {}, JSON.stringify(experiment));
    ask("start_study", { settings });
    doJobs(ask, settings);
    return ask("study_results", { brief: false }).file;
  }
  return { ask, run, checkScript, reply: core.reply };
}
