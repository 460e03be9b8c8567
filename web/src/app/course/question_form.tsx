import type { ComponentChildren } from "preact";
import { useEffect, useId, useState } from "preact/hooks";
import type { Engine } from "../../engine/client";
import { DONE, isChecked, isSettled, linesOf } from "../../link/exercise";
import type { Facts, Question } from "../../link/presets";
import { useAttempt } from "../../ui/attempt";
import { Button } from "../../ui/controls";
import { GoalNews, holds, nudgeOf } from "./goal";
import { readAnswer } from "./read_answer";

interface QuestionProps {
  engine: Engine;
  question: Question;
  /** What the link holds of the student's answer. */
  response: string;
  facts: Facts | null;
  /** Whether a question with no right answer takes a response. */
  collects: boolean;
  onRespond(response: string): void;
  /** Offered until it is settled, where the lab has left the request that it is about. */
  wayBack: ComponentChildren;
  /** The way on, once it is settled. */
  children: ComponentChildren;
}

const paragraphs = (text?: string) => linesOf(text).map((line, i) => <p key={i}>{line}</p>);

/** One question, its answer's check, a hint and the explanation. Key it by the question. */
export function QuestionForm(props: QuestionProps) {
  const { question, response, facts, onRespond } = props;
  const { ask, choices, answer, goal, hint, explanation } = question;
  const [draft, setDraft] = useState(response);
  const [help, setHelp] = useState<"none" | "hint" | "explanation">("none");
  const { attempt, message } = useAttempt(draft);
  const id = useId();
  const checked = isChecked(question);
  const settled = isSettled(question, response);
  const wrong = response !== "" && !settled && draft === response;

  useEffect(() => {
    if (holds(goal, facts) && !settled) onRespond(DONE);
  }, [facts]);

  const submit = () =>
    attempt(async () => {
      if (draft.trim() === "")
        throw new Error(choices ? "Choose an answer first." : "Write an answer first.");
      const numeric = answer !== undefined && !choices;
      const given = numeric
        ? `${await readAnswer(props.engine, draft, "Your answer", Math.abs(answer) >= 100)}`
        : draft.trim();
      setDraft(given);
      onRespond(given);
    });

  const asked = (
    <div id={id} class="ask">
      {!checked && !props.collects && <strong>Try it. </strong>}
      {paragraphs(ask)}
    </div>
  );
  if (!checked && !props.collects)
    return (
      <>
        {asked}
        <div class="row">{props.children}</div>
      </>
    );
  if (checked && settled) {
    return (
      <>
        {asked}
        <div class="feedback right" role="status">
          <b class="accepted">
            ✓{" "}
            {goal
              ? "Done."
              : `Right: ${choices?.[Number(response) - 1] ?? response}`.replace(
                  /[^.!?]$/,
                  "$&.",
                )}{" "}
          </b>
          {paragraphs(explanation)}
        </div>
        <div class="row unpictured">{props.children}</div>
        {goal && <GoalNews good news="✓ That settles the question." />}
      </>
    );
  }

  const onInput = ({ currentTarget }: { currentTarget: { value: string } }) =>
    setDraft(currentTarget.value);
  const onKeyDown = ({ key }: KeyboardEvent) => key === "Enter" && submit();
  const hinted = hint && (help !== "none" || wrong) && !settled;
  const nudge = nudgeOf(question, facts);
  const explained = help === "explanation" || settled;
  return (
    <>
      {asked}
      {choices && (
        <fieldset aria-labelledby={id}>
          {choices.map((choice, i) => (
            <label key={i} class="check">
              <input
                type="radio"
                name={id}
                value={i + 1}
                checked={draft === `${i + 1}`}
                onChange={onInput}
                onKeyDown={onKeyDown}
              />
              {choice}
            </label>
          ))}
        </fieldset>
      )}
      {!checked && !choices && (
        <textarea
          aria-label="Your answer"
          placeholder="Your answer"
          rows={2}
          value={draft}
          onInput={onInput}
        />
      )}
      <div class="row unpictured">
        {answer !== undefined && !choices && (
          <input
            type="text"
            // A phone's decimal keys may have no minus.
            inputMode={answer < 0 ? "text" : "decimal"}
            autocomplete="off"
            size={9}
            aria-label="Your answer"
            placeholder="A number"
            value={draft}
            onInput={onInput}
            onKeyDown={onKeyDown}
          />
        )}
        {goal ? (
          <span class="help">Checked as you work.</span>
        ) : (
          <Button class="primary small" onClick={submit}>
            {checked ? "Check" : "Keep my answer"}
          </Button>
        )}
        {hint && !hinted && !settled && (
          <Button class="quiet small" onClick={() => setHelp("hint")}>
            Hint
          </Button>
        )}
        {checked && explanation && (hinted || (wrong && !hint)) && !explained && (
          <Button class="quiet small" onClick={() => setHelp("explanation")}>
            Explain it
          </Button>
        )}
        {settled ? props.children : props.wayBack}
      </div>
      <div class="feedback" role="status">
        {message && <span class="field-error">{message} </span>}
        {nudge && <b class="nudge">{nudge} </b>}
        {wrong && <b class="blocked">Not quite. </b>}
        {settled && draft === response && (
          <b class="accepted">
            ✓ Your answer{choices && ", which is not checked,"} is kept
            {window.parent === window && " in this page's link, which you can hand in"}.{" "}
          </b>
        )}
        {explained && !settled && answer !== undefined && (
          <b>The answer: {choices?.[answer - 1] ?? answer}. </b>
        )}
        {explained && explanation ? paragraphs(explanation) : hinted && paragraphs(hint)}
      </div>
      {goal && <GoalNews good={false} news={nudge} />}
    </>
  );
}
