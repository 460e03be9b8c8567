import type { Results } from "../../engine/study";
import { Button, Notice } from "../../ui/controls";
import { counted } from "../../ui/format";
import { useMedia } from "../../ui/media";

const LIST_ID = "result-warnings";

/** Shows the first sentence, and the rest on request. */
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

/** The warnings stand under the charts, so this tells of them from above, and leads there. */
export function WarningsButton({ results }: { results: Results }) {
  const short = useMedia("(max-width: 480px)");
  const { length } = results.warnings;
  if (length === 0) return null;
  const label = counted(length, "warning");
  return (
    <Button
      class="small to-warnings"
      aria-label={label}
      onClick={() => document.getElementById(LIST_ID)?.focus()}
    >
      {short ? `⚠\ufe0e ${length}` : label}
    </Button>
  );
}

/** The core's warnings. The first is about the warm-up, where `onAutoWarmup` would cure one. */
export function Warnings({ results, onAutoWarmup }: { results: Results; onAutoWarmup?(): void }) {
  const { warnings, wants_auto_warmup } = results;
  if (warnings.length === 0) return null;
  return (
    <Notice kind="warning">
      <ul id={LIST_ID} class="warnings" aria-label="Warnings" tabIndex={-1}>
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
