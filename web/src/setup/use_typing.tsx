import { useRef, useState } from "preact/hooks";
import { Cancelled } from "../engine/client";
import type { ViewProps } from "../state/view";
import { typedText } from "./values";

/**
 * Has the core turn what is typed for `key` into a link's spelling, in which `12,5` would be two
 * values. `note` says how it was read, where there was a doubt, for as long as the text stands.
 */
export function useTyping(props: ViewProps, key: string) {
  const [read, setRead] = useState({ text: "", note: "" });
  const latest = useRef("");

  /**
   * Writes the text at once, so that a click on Run cannot overtake it, and again if the core
   * respells it. Calls are answered in order, so that comes before any verdict on the first.
   */
  function commit(text: string, write: (text: string, history?: "replace") => void) {
    latest.current = text;
    props.engine.call("read_typed", { key, text }).then(
      (answer) => {
        if (latest.current !== text) return;
        setRead(answer);
        if (answer.text !== text) write(answer.text, "replace");
      },
      (error) => error instanceof Cancelled || reportError(error),
    );
    write(text);
  }

  const note = read.note !== "" && read.text === typedText(props, key) && (
    <span class="typing-note" role="status">
      {read.note}
    </span>
  );
  return { commit, note };
}
