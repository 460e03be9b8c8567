import "./app.css";
import type { ComponentChildren } from "preact";
import { useErrorBoundary, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { writeAddress } from "../link/address";
import type { Link } from "../link/codec";
import { accessOf, filterLink, viewOf } from "../link/keys";
import { findPreset, type Preset } from "../link/presets";
import { filledIn, fragmentOf, tidied } from "../link/resolve";
import { LongLinkNotice, ProblemNotice } from "../setup/notices";
import { problemOf, useExperiment } from "../state/use_experiment";
import { useLink } from "../state/use_link";
import type { Core, ViewProps } from "../state/view";
import { Button, Notice } from "../ui/controls";
import { useMedia } from "../ui/theme";
import { CompareView } from "../views/compare/compare_view";
import { NetworkView } from "../views/network/network_view";
import { WatchView } from "../views/watch/watch_view";
import { Lesson } from "./preset_picker";
import { useSight } from "./sight";
import { TopBar } from "./top_bar";
import { useFiles } from "./use_files";

/** How the page is dressed, which outlasts a change of preset or file. */
const dressOf = (link: Link) =>
  filterLink(link, (key) => ["embed", "hide", "lock", "theme"].includes(key));

/** A fault in one view leaves the rest of the page working. */
function Pane(props: { shown: boolean; children: ComponentChildren }) {
  const [error, retry] = useErrorBoundary(reportError);
  return (
    <div hidden={!props.shown}>
      {error ? (
        <Notice kind="error">
          This view failed: {problemOf(error).message}{" "}
          <Button class="small" onClick={retry}>
            Try again
          </Button>
        </Notice>
      ) : (
        props.children
      )}
    </div>
  );
}

export function App(core: Core) {
  const { link, problems, visit, change, open } = useLink();
  const { ready, ...experiment } = useExperiment(core, link, change);
  const [dropped, setDropped] = useState<File | null>(null);
  const inSight = useSight();
  const view = viewOf(link);
  const mounted = useRef(new Set<string>(["compare"])).current.add(view);

  // Set while rendering, because the views' canvases read their colours before any effect here.
  const system = useMedia("(prefers-color-scheme: dark)") ? "dark" : "light";
  const theme = link.theme === "dark" || link.theme === "light" ? link.theme : system;
  document.documentElement.dataset.theme = theme;

  const problem = problems[0] ?? experiment.problem;
  const settled = experiment.checking || problem ? undefined : experiment.checked?.settings;
  const shared = useMemo(() => (settled ? tidied(link, settled) : link), [link, settled]);
  const fragment = useMemo(() => fragmentOf(shared), [shared]);
  const preset = findPreset(link.preset);
  useLayoutEffect(() => {
    if (settled) writeAddress(fragment, "replace");
    document.title = preset ? `${preset.title} · eonlab` : "eonlab";
  }, [fragment, settled, visit]);

  const access: ViewProps["access"] = (control) => accessOf(link, control);
  const props: ViewProps = {
    ...core,
    ...experiment,
    ...{ link, visit, problem, access, theme, dropped },
    visible: inSight,
  };

  const openPreset = ({ id }: Preset) => open(filledIn({ ...dressOf(link), preset: id }));

  const lessonMoves = {
    onPick: openPreset,
    onLeave: () => change({ preset: null, charts: null, table: null }),
  };

  const { openFiles, news } = useFiles(props, {
    onStudy: (settings) => open({ ...settings, ...dressOf(link) }),
    onNetwork(file) {
      setDropped(file);
      change({ view: "network" });
    },
  });

  return (
    <>
      <TopBar {...props} shared={shared} onPreset={openPreset} onFiles={openFiles} />
      <main class="page stack" data-ready={ready || undefined}>
        {news}
        {preset && access("lesson") === "open" && (
          <Lesson preset={preset} moves={access("presets") === "open" ? lessonMoves : undefined} />
        )}
        {view !== "compare" && <ProblemNotice {...props} />}
        {access("export") === "open" && <LongLinkNotice {...props} fragment={fragment} />}
        {Object.entries({ compare: CompareView, watch: WatchView, network: NetworkView }).map(
          ([name, View]) =>
            ready &&
            mounted.has(name) && (
              <Pane key={name} shown={view === name}>
                <View {...props} visible={inSight && view === name} />
              </Pane>
            ),
        )}
      </main>
      {link.embed !== "1" && (
        <footer class="page help">
          The model follows Olszewski and Szcześniak,{" "}
          <a href="https://doi.org/10.3390/e24070891">Entropy 24(7), 891, 2022</a>. Everything is
          simulated in this browser, and nothing is sent anywhere.
        </footer>
      )}
    </>
  );
}
