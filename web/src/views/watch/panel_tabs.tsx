import type { ComponentChildren } from "preact";
import { useId } from "preact/hooks";
import { Button } from "../../ui/controls";
import type { Panel } from "./watch_keys";

export const TITLES: Record<Panel, string> = {
  decision: "Decision",
  sides: "Side by side",
  tree: "Search tree",
  hand: "By hand",
  cut: "Cut a link",
};

interface Props {
  panels: Panel[];
  panel: Panel;
  onChoose(panel: Panel): void;
  children: ComponentChildren;
}

export function PanelTabs({ panels, panel, onChoose, children }: Props) {
  const id = useId();
  if (panels.length === 1) return <div>{children}</div>;

  function onKeyDown(event: KeyboardEvent) {
    const way = { ArrowRight: 1, ArrowLeft: panels.length - 1 }[event.key];
    if (!way) return;
    const next = panels[(panels.indexOf(panel) + way) % panels.length];
    onChoose(next);
    document.getElementById(`${id}-${next}`)?.focus();
  }
  return (
    <>
      <div class="panel-tabs unpictured" role="tablist" aria-label="Ways to look at this request">
        {panels.map((name) => (
          <Button
            key={name}
            id={`${id}-${name}`}
            role="tab"
            aria-selected={name === panel}
            aria-controls={id}
            tabIndex={name === panel ? 0 : -1}
            onClick={() => onChoose(name)}
            onKeyDown={onKeyDown}
          >
            {TITLES[name]}
          </Button>
        ))}
      </div>
      <div id={id} role="tabpanel" aria-labelledby={`${id}-${panel}`}>
        {children}
      </div>
    </>
  );
}
