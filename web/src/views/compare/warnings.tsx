import type { Results } from "../../engine/study";
import { Button, Notice } from "../../ui/controls";

/** Shows the first sentence, and the rest on request, so that the charts stay in sight. */
function Folded({ text }: { text: string }) {
  const end = text.indexOf(". ") + 1;
  if (end === 0) return <p>{text}</p>;
  return (
    <details>
      <summary>{text.slice(0, end)}</summary>
      {text.slice(end)}
    </details>
  );
}

/** The core's warnings. The first is about the warm-up, where `onAutoWarmup` would cure one. */
export function Warnings({ results, onAutoWarmup }: { results: Results; onAutoWarmup?(): void }) {
  const { warnings, wants_auto_warmup } = results;
  if (warnings.length === 0) return null;
  return (
    <Notice kind="warning">
      <ul class="warnings" aria-label="Warnings">
        {warnings.map((warning, i) => (
          <li key={warning}>
            <Folded text={warning} />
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
