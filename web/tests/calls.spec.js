// Holds the types of src/engine to what the WebAssembly module really takes and gives.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import ts from "typescript";
import { ROOT } from "./environment.js";
import { doJobs, loadCore, script } from "./script_core.js";

const ENGINE = join(ROOT, "web/src/engine");

/** Makes every call, in ways that between them fill every member. */
function exercise(ask) {
  ask("catalogue", {});
  const { topology } = ask("topology_catalog", {}).builtins[0];
  const lengths = { length_factor: 1.5, default_km: 50 };
  const [from, to] = [0, 1].map((x) => ({ name: `N${x}`, x, y: 0 }));
  ask("import_topology", { name: "Line", ...lengths }, "from,to\nA,B\nB,C\n");
  ask("survey_topology", { topology });
  const risks = [{ name: "Duct", links: [0, 1], km: 5 }];
  ask("import_topology", {}, JSON.stringify({ ...topology, risks }));
  ask("export_topology", { topology, format: "csv" });
  ask("suggest_risks", { topology, degrees: 30 });
  ask("suggest_length", { from, to, ...lengths });
  ask("attach_file", { key: "traffic_matrix", topology: "euro28" }, "from,to,weight\nParis,Rome,1");
  for (const matrix of [{ model: "gravity" }, { model: "hot_spot", nodes: ["WA"] }])
    ask("read_matrix", { topology: "nsfnet", matrix });
  ask("read_weight", { text: "0,5", what: "It" });

  const earlier = {
    ...{ algorithms: "bb-cost", loads: "300", requests: "400", warmup: "0", runs: "2" },
    sweep: "topology:nsfnet,cost239",
  };
  const settings = {
    topology: "nsfnet",
    algorithms: "bb-cost,pf-mbl,mixed",
    loads: "0.1,300",
    sweep: "slots:100",
    requests: "400",
    warmup: "0",
    runs: "2",
    precision: "0.01",
    max_runs: "2",
    target_blocking: "0.1",
    kept: JSON.stringify([{ name: "Before", experiment: earlier }]),
    by_place: "all",
    failures: "1",
  };
  ask("read_settings", { settings });
  ask("read_settings", { settings: { topology: "atlantis" } });
  ask("read_number", { text: "1,200", what: "It", whole: true });
  ask("read_typed", { key: "loads", text: "12,5" });
  ask("check_settings", { settings });
  ask("start_study", { settings });
  ask("study_results", { brief: true });
  doJobs(ask, settings);
  const { file } = ask("study_results", { brief: false });
  ask("hot_spots", { file, point: 1 });
  ask("file_kind", {}, "from,to,km\nA,B,1\n");
  const page = { charts: "rejected" };
  ask("read_study_file", {}, ask("export_results", { file, format: "json", page }));
  ask("read_study_file", {}, ask("export_experiment", { settings, page }));

  ask("start_watch", { settings, algorithm: 0, load: 1, sweep: 0, run: 0 });
  const hand = {
    working: { fibres: [0], first_slot: 0 },
    backup: { fibres: [], first_slot: 0 },
    shared: false,
  };
  ask("watch_moment", { hand });
  const pose = { source: 0, target: 1, gbps: 100 };
  ask("watch_moment", {
    pose,
    shown: 1,
    compare: "all",
    tree: "cost",
    rank: "link",
    by_gbps: true,
  });
  ask("seek_watch", { number: 300, until: "blocked", milliseconds: 60_000 });
  ask("watch_moment", { compare: "all", cut: { links: [0], nodes: [1], groups: [] } });
  ask("start_watch", {
    settings,
    algorithm: 0,
    load: 1,
    sweep: 0,
    run: 0,
    kept: [{ ...hand, number: 1, gbps: 10 }],
  });

  const ducted = { topology: JSON.stringify({ ...topology, risks }), disjoint: "risk" };
  ask("start_watch", {
    settings: { ...ducted, algorithms: "bb-cost", loads: "1" },
    ...{ algorithm: 0, load: 0, sweep: 0, run: 0 },
  });
  const fibre = {
    ...{ topology: "nsfnet", algorithms: "pf-mbl", loads: "900" },
    ...{ cores: "2", bands: "C:12,L:12", noise: "true", crosstalk_db: "-55" },
  };
  ask("start_watch", { settings: fibre, algorithm: 0, load: 0, sweep: 0, run: 0 });
  ask("seek_watch", { number: 100, until: "blocked", milliseconds: 60_000 });
  ask("watch_moment", { hand: { ...hand, working: { ...hand.working, layer: 3 } } });

  const source = `// @option k = 1
    function route({ source, target }, net, { k }) {
      const [working] = net.paths(source, target, k);
      return { working, backup: working };
    }`;
  const scripted = { topology: "nsfnet", loads: "1", algorithms: JSON.stringify([script(source)]) };
  ask("check_settings", { settings: scripted });
  ask("start_watch", { settings: scripted, algorithm: 0, load: 0, sweep: 0, run: 0 });
  ask("watch_moment", {});
}

/** What tsc finds wrong with `file`, and the members of the calls' types that it never fills. */
function mismatches(file) {
  const { config } = ts.readConfigFile(join(ROOT, "web/tsconfig.json"), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, join(ROOT, "web"));
  const program = ts.createProgram([file, join(ENGINE, "../modules.d.ts")], options);
  const checker = program.getTypeChecker();
  const walk = (node, visit) => {
    visit(node);
    node.forEachChild((child) => walk(child, visit));
  };

  const unfilled = new Set();
  for (const name of ["setup", "study", "topology", "traffic", "watch"]) {
    const types = program.getSourceFile(join(ENGINE, `${name}.ts`));
    walk(types, (node) => ts.isPropertySignature(node) && unfilled.add(node));
  }
  walk(program.getSourceFile(file), (node) => {
    if (!ts.isPropertyAssignment(node)) return;
    const type = checker.getContextualType(node.parent)?.getNonNullableType();
    for (const member of type?.getProperty(node.name.text)?.declarations ?? []) {
      unfilled.delete(member);
    }
  });
  return [
    ...program
      .getSemanticDiagnostics(program.getSourceFile(file))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
    ...[...unfilled].map((member) => `No call filled ${member.getText()}`),
  ];
}

test("the calls' types have the members of real replies, and no others", async () => {
  const core = await loadCore();
  const made = [];
  exercise((name, args, bytes = "") => {
    const { ok, error } = JSON.parse(core.reply(name, JSON.stringify(args), bytes));
    expect(error, name).toBeUndefined();
    made.push({ [name]: { args, result: ok } });
    return ok;
  });
  const offered = JSON.parse(core.reply("", "{}", "")).error.message.split("only: ")[1];
  expect(new Set(made.flatMap(Object.keys))).toEqual(new Set(offered.match(/\w+/g)));

  const file = test.info().outputPath("replies.ts");
  function check(json) {
    const types = `import type { Calls } from ${JSON.stringify(join(ENGINE, "client"))};`;
    writeFileSync(file, `${types}\nexport const made: Partial<Calls>[] = ${json};`);
    return mismatches(file);
  }
  const real = JSON.stringify(made);
  expect(check(real)).toEqual([]);

  const faulty = real
    .replace('"widest_common":', '"surplus":0,$&')
    .replace(/"total_km":[^,]*,/, "")
    .replace(/"upper95":[^,]*,/g, "");
  expect(check(faulty).join("\n")).toMatch(/'total_km' is missing.*surplus.*filled upper95/s);
});
