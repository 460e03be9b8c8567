import { useEffect, useRef, useState } from "preact/hooks";
import type { Facts, Question } from "../../link/presets";
import { useEvent } from "../../state/use_event";
import { Button } from "../../ui/controls";

export function holds(wanted: Facts | undefined, facts: Facts | null): boolean {
  // What flashes past while the run plays is nobody's doing.
  if (!wanted || !facts || facts.playing) return false;
  return Object.entries(wanted).every(([name, value]) => facts[name] === value);
}

/** What to tell a student who is near the goal. */
export const nudgeOf = ({ nudges }: Question, facts: Facts | null) =>
  nudges?.find(({ when }) => holds(when, facts))?.say;

/** Repeats the news of a goal at the foot of the window, while the lesson is scrolled away. */
export function GoalNews({ news, good }: { news?: string; good: boolean }) {
  const mark = useRef<HTMLSpanElement>(null);
  const [away, setAway] = useState(false);
  const look = () => setAway((mark.current?.getBoundingClientRect().top ?? 0) < 0);
  useEffect(look, []);
  useEvent("scroll", look);
  return (
    <span ref={mark} class="goal-mark">
      {away && news && (
        <span class={good ? "notice floating with-button" : "notice floating with-button warning"}>
          {news}
          <Button class="small" onClick={() => scrollTo(0, 0)}>
            To the lesson
          </Button>
        </span>
      )}
    </span>
  );
}
