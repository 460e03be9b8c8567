import "./app.css";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { writeAddress } from "../link/address";
import { accessOf, type ViewName, viewOf } from "../link/keys";
import { LESSONS } from "../link/presets";
import { fragmentOf, tidied } from "../link/resolve";
import { scriptsIn } from "../link/scripts";
import { busyLink, dressOf, freshLink, hasStrayed, presetLink, resetLink } from "../link/start";
import { LongLinkNotice, ProblemNotice } from "../setup/notices";
import { noticeScripts } from "../state/drafts";
import { useExperiment } from "../state/use_experiment";
import { useLink } from "../state/use_link";
import type { Core, ViewProps } from "../state/view";
import { Button, Notice } from "../ui/controls";
import { useMedia } from "../ui/media";
import { CodeView } from "../views/code/code_view";
import { CompareView } from "../views/compare/compare_view";
import { NetworkView } from "../views/network/network_view";
import { WatchView } from "../views/watch/watch_view";
import { Lesson } from "./course/lesson";
import { useCourse } from "./course/use_course";
import { Pane } from "./pane";
import { useSight } from "./sight";
import { TopBar } from "./top_bar";
import { useFiles } from "./use_files";
import { Welcome } from "./welcome";

const VIEWS = { compare: CompareView, watch: WatchView, network: NetworkView, code: CodeView };

export function App(core: Core) {
  const { link, opened, problems, visit, welcome, change, open, rebase, revisit } = useLink();
  const { ready, ...experiment } = useExperiment(core, link, change);
  const [dropped, setDropped] = useState<File | null>(null);
  const inSight = useSight();
  const view = viewOf(link);
  const mounted = useRef(new Set<string>(["compare"])).current.add(view);
  useMemo(() => noticeScripts(scriptsIn(link.algorithms)), [link.algorithms]);

  // Set while rendering, because the views' canvases read their colours before any effect here.
  const system = useMedia("(prefers-color-scheme: dark)") ? "dark" : "light";
  const theme = link.theme === "dark" || link.theme === "light" ? link.theme : system;
  Object.assign(document.documentElement.dataset, { theme, view });

  const problem = problems[0] ?? experiment.problem;
  const settled = experiment.checking || problem ? undefined : experiment.checked?.settings;
  const shared = useMemo(() => (settled ? tidied(link, settled) : link), [link, settled]);
  const fragment = useMemo(() => fragmentOf(shared), [shared]);
  const course = useCourse({ ...experiment, link, shared, problem, visit, open });
  const { exercise } = course;
  useLayoutEffect(() => {
    if (settled && !welcome) writeAddress(fragment, "replace");
    document.title = exercise ? `${exercise.title} · eonlab` : "eonlab";
  }, [fragment, settled, visit]);

  const access: ViewProps["access"] = (control) => accessOf(link, control);
  const lesson = access("lesson") === "open" ? exercise : undefined;
  const aside = useMedia("(min-width: 960px)") && lesson !== undefined && view === "watch";
  const props: ViewProps = {
    ...core,
    ...experiment,
    ...{ link, visit, revisit, problem, access, theme, dropped },
    visible: inSight,
    lessonAbove: lesson !== undefined && !aside,
    report: course.report,
  };

  const start = resetLink(link, opened);
  const onReset = () => open(start);
  // In the Network view, a note that came with the first edit would move the map under the pointer.
  const strayed = view !== "network" && hasStrayed(link, start);
  function onView(next: ViewName) {
    if (welcome)
      open({ ...freshLink({ ...link, view: next }), run: next === "compare" ? "1" : "" });
    else change({ view: next === "compare" ? null : next });
  }

  const { openFiles, news } = useFiles(props, {
    onStudy: (settings) => open({ ...settings, ...dressOf(link) }),
    onNetwork(file) {
      setDropped(file);
      change({ view: "network" });
    },
  });

  return (
    <>
      <TopBar
        {...props}
        {...{ shared, course, welcome, onView, onReset }}
        onRebase={rebase}
        onFiles={openFiles}
      />
      <main class={aside ? "page with-lesson" : "page"} data-ready={ready || undefined}>
        {lesson && (
          <Lesson
            key={visit}
            {...props}
            exercise={lesson}
            course={course}
            onReset={strayed ? onReset : undefined}
          />
        )}
        <div class="stack">
          {news}
          {welcome && (
            <Welcome
              onLearn={() => course.open(LESSONS[0])}
              onReproduce={() => open(presetLink(link, "figure-4"))}
              onExperiment={() => onView("compare")}
              onWatch={() => open(busyLink(link))}
            />
          )}
          {course.left && (
            <Notice>
              {course.left.why}{" "}
              <Button class="small" onClick={course.left.goBack}>
                Go back to it
              </Button>
            </Notice>
          )}
          {view !== "compare" && view !== "code" && !course.outgrown && (
            <ProblemNotice {...props} />
          )}
          {access("export") === "open" && <LongLinkNotice {...props} fragment={fragment} />}
          {Object.entries(VIEWS).map(([name, View]) => {
            const shown = view === name && !welcome;
            return (
              ready &&
              mounted.has(name) && (
                <Pane key={name} shown={shown}>
                  <View {...props} visible={inSight && shown} />
                </Pane>
              )
            );
          })}
        </div>
      </main>
      {link.embed !== "1" && (
        <footer class="page help">
          <p>
            The model follows Olszewski and Szcześniak,{" "}
            <a href="https://doi.org/10.3390/e24070891">Entropy 24(7), 891, 2022</a>. Everything is
            simulated in this browser, and nothing is sent anywhere.
          </p>
        </footer>
      )}
    </>
  );
}
