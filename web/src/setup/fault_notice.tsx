import type { ComponentChildren } from "preact";
import type { ScriptFault } from "../engine/watch";
import { codeKeysOf } from "../state/faults";
import type { ViewProps } from "../state/view";
import { Button, Notice } from "../ui/controls";

interface FaultProps extends Pick<ViewProps, "access" | "change"> {
  fault: ScriptFault;
  children?: ComponentChildren;
}

/** What a script did wrong, and the way to its code. */
export function FaultNotice({ fault, access, change, children }: FaultProps) {
  return (
    <Notice kind="error">
      {fault.message} {children}{" "}
      {access("views") === "open" && access("code") !== "hidden" && (
        <Button class="small" onClick={() => change(codeKeysOf(fault))}>
          {fault.line ? `Show line ${fault.line}` : "Edit the code"}
        </Button>
      )}
    </Notice>
  );
}
