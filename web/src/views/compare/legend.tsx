import type { ComponentChildren } from "preact";
import type { SwatchKind } from "../../charts/marks";
import type { Curve } from "../../charts/plot";
import { Swatch } from "../../charts/swatch";
import type { ViewProps } from "../../state/view";
import { Button } from "../../ui/controls";
import { HIDDEN_KEY, hiddenOf, named } from "./looks";

interface LegendProps extends Pick<ViewProps, "link" | "change"> {
  curves: Omit<Curve, "samples">[];
  kind: SwatchKind;
  /** One more entry, which hides nothing. */
  children?: ComponentChildren;
}

/** Each entry hides its curve, or shows it again. */
export function Legend({ link, change, curves, kind, children }: LegendProps) {
  const hidden = hiddenOf(link);
  function toggle(key: string) {
    const next = hidden.includes(key) ? hidden.filter((one) => one !== key) : [...hidden, key];
    change({ [HIDDEN_KEY]: next.join() }, "replace");
  }
  return (
    <ul class="legend" aria-label="Legend">
      {curves.map((curve) => (
        <li key={curve.key}>
          <Button
            aria-pressed={!hidden.includes(curve.key)}
            title={hidden.includes(curve.key) ? "Show in the charts" : "Hide from the charts"}
            onClick={() => toggle(curve.key)}
          >
            <Swatch style={curve.style} kind={kind} /> {named(link, curve).label}
          </Button>
        </li>
      ))}
      {children && <li>{children}</li>}
    </ul>
  );
}
