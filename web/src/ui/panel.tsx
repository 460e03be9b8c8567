// Lets any card fill the screen, for a projector, and be saved as a picture.

import "./panel.css";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { useEvent } from "../state/use_event";
import { useAttempt } from "./attempt";
import { Button } from "./controls";
import { Icon } from "./icon";
import { useWindowSize } from "./media";
import { pictureOf } from "./picture";
import { saveFile } from "./transfer";

interface PanelOptions {
  /** What the buttons call it: "the map". */
  name: string;
  /** The picture's file, without its ending. Absent where none may be saved. */
  file?: string | false;
  /** Goes under the picture, to say what it is of. */
  caption?: string;
  /** Makes the picture, in place of a copy of what the card shows. */
  picture?(): Promise<Blob>;
  /** Enlarges the text alone, for content that sizes itself by that and cannot be scaled. */
  byText?: boolean;
}

/** Everything that a filled `card` covers: all but its own ancestors, and what is `data-kept`. */
function coveredBy(card: HTMLElement): HTMLElement[] {
  const parent = card.parentElement;
  if (!parent || parent === document.body) return [];
  const others = [...parent.querySelectorAll<HTMLElement>(":scope > :not([data-kept])")];
  return [...others.filter((other) => other !== card), ...coveredBy(parent)];
}

/** Spread `card` on the card's element, and put `tools` in it. */
export function usePanel({ name, file, caption = "", picture, byText }: PanelOptions) {
  const element = useRef<HTMLElement | null>(null);
  const [filled, setFilled] = useState(false);
  const [, redraw] = useState({});
  const { attempt, message } = useAttempt(filled);
  const { width, height } = useWindowSize();
  const enlargement = filled ? Math.max(1, Math.min(width / 860, height / 560)) : 1;

  useLayoutEffect(() => {
    if (!filled) return;
    const root = document.documentElement;
    root.dataset.filled = byText ? "text" : "scale";
    // A frame may forbid it, and a phone may lack it. The card then fills what room there is.
    root.requestFullscreen?.().catch(() => {});
    const left = () => !document.fullscreenElement && setFilled(false);
    document.addEventListener("fullscreenchange", left);
    const covered = coveredBy(element.current as HTMLElement);
    for (const other of covered) other.inert = true;
    return () => {
      for (const other of covered) other.inert = false;
      delete root.dataset.filled;
      document.removeEventListener("fullscreenchange", left);
      if (document.fullscreenElement) document.exitFullscreen();
    };
  }, [filled]);
  useLayoutEffect(() => {
    if (!filled) return;
    document.documentElement.style.setProperty("--enlargement", `${enlargement}`);
    // Back, say, has put another view in its place.
    if (element.current?.closest("[hidden]")) setFilled(false);
  });
  useEvent("keydown", ({ key }) => {
    if (key === "Escape" && !document.querySelector("dialog[open]")) setFilled(false);
  });

  async function save() {
    const made = picture
      ? picture()
      : pictureOf(element.current as HTMLElement, caption, () => redraw({}));
    saveFile(`eonlab-${file}.png`, await made);
  }
  const tool = (label: string, icon: Parameters<typeof Icon>[0]["name"], onClick: () => void) => (
    <Button class="quiet" aria-label={label} title={label} onClick={onClick}>
      <Icon name={icon} />
    </Button>
  );
  return {
    /** The card's height while it fills the screen, in its own pixels. */
    filledHeight: filled ? height / enlargement : undefined,
    card: {
      ref: (card: HTMLElement | null) => {
        element.current = card;
      },
      "data-filled": filled ? "" : undefined,
    },
    tools: (
      <div class="panel-tools">
        {message && (
          <p class="notice error floating" role="alert">
            {message}
          </p>
        )}
        {file && tool(`PNG of ${name}`, "picture", () => attempt(save, "No picture was saved. "))}
        {tool(
          filled ? "Back to the page" : `Fill the screen with ${name}`,
          filled ? "shrink" : "fill",
          () => setFilled(!filled),
        )}
      </div>
    ),
  };
}
