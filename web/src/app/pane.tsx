import type { ComponentChildren } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { messageOf } from "../engine/messages";
import { Button, Notice } from "../ui/controls";

/** A fault in one view leaves the rest of the page working. */
export function Pane(props: { shown: boolean; children: ComponentChildren }) {
  // Preact calls this as a method, which `reportError` itself does not allow.
  const [error, retry] = useErrorBoundary((thrown) => reportError(thrown));
  return (
    <div hidden={!props.shown}>
      {error ? (
        <Notice kind="error">
          This view failed: {messageOf(error)}{" "}
          <Button class="small" onClick={retry}>
            Try again
          </Button>
        </Notice>
      ) : (
        props.children
      )}
    </div>
  );
}
