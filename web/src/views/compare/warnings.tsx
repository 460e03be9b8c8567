import type { Results } from "../../engine/study";
import { Button, Notice } from "../../ui/controls";

/** The core's warnings. The first is about the warm-up, where `onAutoWarmup` would cure one. */
export function Warnings({ results, onAutoWarmup }: { results: Results; onAutoWarmup?(): void }) {
  const { warnings, wants_auto_warmup } = results;
  if (warnings.length === 0) return null;
  return (
    <Notice kind="warning">
      <ul class="warnings" aria-label="Warnings">
        {warnings.map((warning, i) => (
          <li key={warning}>
            {warning}{" "}
            {i === 0 && wants_auto_warmup && onAutoWarmup && (
              <Button class="small" onClick={onAutoWarmup}>
                Run with an automatic warm-up
              </Button>
            )}
          </li>
        ))}
      </ul>
    </Notice>
  );
}
