import "./course.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { DONE, type Exercise, isComplete, isSettled, responseKey } from "../../link/exercise";
import { findPreset, LESSONS, PRESETS } from "../../link/presets";
import { labChanges } from "../../link/start";
import type { ViewProps } from "../../state/view";
import { Button } from "../../ui/controls";
import { useMedia } from "../../ui/media";
import { usePanel } from "../../ui/panel";
import { QuestionForm } from "./question_form";
import type { Course } from "./use_course";

interface LessonProps extends ViewProps {
  exercise: Exercise;
  course: Course;
  /** Given where the settings are no longer those that the text was written for. */
  onReset?(): void;
}

/** A preset's or a lecturer's text and questions. Key it by the visit. */
export function Lesson(props: LessonProps) {
  const { exercise, course, link, change, access } = props;
  const { title, paragraphs, questions, number, own } = exercise;
  const settled = questions.map((question, i) => isSettled(question, link[responseKey(i)]));
  const paged = useMedia("(max-width: 639px)") && questions.length > 1;
  const place = Math.max(
    0,
    Math.min(Number.parseInt(link.step ?? "", 10) || 1, questions.length) - 1,
  );
  // On a phone the text is a step of its own, so that the lab stays in sight.
  const [wantsText, setWantsText] = useState(!link.step && !settled.includes(true));
  const [reading, question] = [paged && wantsText, questions.at(place)];
  const complete = isComplete(exercise, link);
  const movable = access("presets") === "open";
  const panel = usePanel({
    name: "the lesson",
    file: access("export") === "open" && "lesson",
    byText: true,
  });

  // The button that was pressed goes away with an answer or a turn, and the focus must not.
  const body = useRef<HTMLDivElement>(null);
  const pressed = useRef(false);
  useEffect(() => {
    if (pressed.current && document.activeElement === document.body)
      body.current?.focus({ preventScroll: true });
  }, [place, reading, settled[place]]);

  function turnTo(next: number) {
    if (next !== place)
      change({
        ...labChanges(link, questions[next].lab ?? {}),
        step: next > 0 ? `${next + 1}` : null,
      });
    setWantsText(false);
  }
  const respond = (text: string) => change({ [responseKey(place)]: text }, "replace");
  const move = (label: string, onClick: () => void, look = "primary") => (
    <Button class={`${look} small`} onClick={onClick}>
      {label}
    </Button>
  );

  function wayOn() {
    const open = [settled.indexOf(false, place + 1), settled.indexOf(false)].find(
      (i) => i >= 0 && i !== place,
    );
    if (open !== undefined) return move("Next question", () => turnTo(open));
    const preset = own ? undefined : findPreset(link.preset);
    const after = preset && PRESETS[PRESETS.indexOf(preset) + 1];
    const onward = (label: string, look?: string) =>
      movable && after && move(label, () => course.open(after), look);
    if (!number) return after?.group === preset?.group && onward("Next preset", "quiet");
    return (
      <>
        <b>{number < LESSONS.length ? "Lesson complete." : "That was the last lesson."}</b>
        {onward(number < LESSONS.length ? "Next lesson" : "Reproduce the paper")}
      </>
    );
  }

  const start = labChanges(link, question?.lab ?? {});
  const request = Number(start["watch.at"] ?? 1);
  const strayed = number && start.view === "watch" && course.facts?.request !== request;
  const wayBack =
    strayed &&
    (course.facts || link.view !== "watch") &&
    move(`Back to request ${request}`, () => change(start), "quiet");

  const kind = own ? "exercise" : number ? "lesson" : "preset";
  const leave = movable && (
    <Button class="quiet small unpictured" aria-label={`Leave the ${kind}`} onClick={course.leave}>
      Leave{questions.length < 2 && ` the ${kind}`}
    </Button>
  );
  const steps = questions.length > 1 && (
    <nav class="row steps" aria-label="Questions">
      {paged ? (
        <Button class="small" aria-pressed={reading} onClick={() => setWantsText(true)}>
          Read
        </Button>
      ) : (
        <span class="label">Question</span>
      )}
      {settled.map((done, i) => (
        <Button
          key={i}
          class="small"
          aria-label={`Question ${i + 1}${done ? ", done" : ""}`}
          aria-pressed={!reading && i === place}
          onClick={() => turnTo(i)}
        >
          {i + 1}
          {done && " ✓"}
        </Button>
      ))}
      {leave}
    </nav>
  );
  return (
    <section class="card lesson" aria-label="Lesson" {...panel.card}>
      {panel.tools}
      <details open>
        <summary>
          <h2>
            {number && (
              <span class="help">
                Lesson {number} of {LESSONS.length}{" "}
              </span>
            )}
            {title}
          </h2>
        </summary>
        {props.onReset && (
          <p class="changed">
            This text was written for other settings.{" "}
            {move("Change them back", props.onReset, "quiet")}
          </p>
        )}
        <div class="lesson-body">
          {paged && steps}
          <div class="lesson-text" hidden={(paged && !reading) || paragraphs.length === 0}>
            {paragraphs.map((paragraph, i) => (
              <p key={i}>{paragraph}</p>
            ))}
          </div>
          <div
            ref={body}
            tabIndex={-1}
            class={question && !reading ? "lesson-question" : "row"}
            onFocusIn={() => {
              pressed.current = true;
            }}
          >
            {!paged && steps}
            {reading && move(`Go to question ${place + 1}`, () => turnTo(place))}
            {question && !reading && (
              <QuestionForm
                key={`${place} ${question.ask}`}
                engine={props.engine}
                question={question}
                response={link[responseKey(place)] ?? ""}
                facts={course.facts}
                collects={own}
                wayBack={wayBack}
                onRespond={respond}
              >
                {wayOn()}
              </QuestionForm>
            )}
            {!question &&
              own &&
              window.parent !== window &&
              (complete ? (
                <b class="accepted">✓ Finished.</b>
              ) : (
                move("I have finished", () => respond(DONE))
              ))}
            {!steps && leave}
          </div>
        </div>
      </details>
    </section>
  );
}
