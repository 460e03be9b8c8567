import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { useEvent } from "../state/use_event";
import { Button } from "./controls";

/** Buttons that have no room in a bar. They stay mounted, for what a click on one goes on to show. */
export function Menu({ label, children }: { label: string; children: ComponentChildren }) {
  const [open, setOpen] = useState(false);
  const opener = useRef<HTMLDivElement>(null);
  const button = () => opener.current?.querySelector("button");
  function close() {
    if (opener.current?.contains(document.activeElement)) button()?.focus();
    setOpen(false);
  }
  useEvent("click", ({ target }) => {
    // A button that answers in place, such as "Copied", is left in sight.
    if (open && target !== button() && !(target as Element).closest?.("[aria-live]")) close();
  });
  useEvent("keydown", ({ key }) => open && key === "Escape" && close());
  return (
    <div class="menu" ref={opener}>
      <Button class="quiet" aria-expanded={open} onClick={() => setOpen(!open)}>
        {label}
      </Button>
      <div class="card" hidden={!open}>
        {children}
      </div>
    </div>
  );
}
