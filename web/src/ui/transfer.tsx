// Getting text and files out of the page, also where a frame forbids the usual ways.

import { type ComponentChildren, render } from "preact";
import { useEffect, useState } from "preact/hooks";
import { fullPageAddress } from "../link/address";
import { Button, Dialog } from "./controls";

export function SelectableText(props: { label: string; text: string; rows?: number }) {
  return (
    <textarea
      class="code"
      readOnly
      rows={props.rows ?? 8}
      aria-label={props.label}
      value={props.text}
      onFocus={(event) => event.currentTarget.select()}
    />
  );
}

function offerByHand(title: string, advice: string, content: ComponentChildren): void {
  const host = document.body.appendChild(document.createElement("div"));
  const close = () => {
    render(null, host);
    host.remove();
  };
  render(
    <Dialog title={title} onClose={close}>
      <p>{advice}</p>
      {content}
      {window.parent !== window && (
        <p class="help">
          Or{" "}
          <a href={fullPageAddress()} target="_blank" rel="noopener">
            open the full page
          </a>
          . If this frame blocks that too, open the link from its right-click menu.
        </p>
      )}
    </Dialog>,
    host,
  );
}

/**
 * A button that copies and says so, or else shows the text. `text` is asked for at the click.
 * A `warning` about the text is given with it.
 */
export function CopyButton(props: {
  text(): string;
  warning?: string;
  class?: string;
  children: string;
}) {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!copied) return;
    const timer = setTimeout(() => setCopied(false), props.warning ? 8000 : 2000);
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy() {
    const text = props.text();
    try {
      await navigator.clipboard.writeText(text);
      setCopied(true);
    } catch {
      offerByHand(
        "Copy",
        `The clipboard is not available here. Select this text and copy it. ${props.warning ?? ""}`,
        <SelectableText label="Text to copy" text={text} rows={5} />,
      );
    }
  }
  return (
    <>
      <Button class={props.class} aria-live="polite" onClick={copy}>
        {copied ? "Copied" : props.children}
      </Button>
      {copied && props.warning && (
        <p class="notice warning floating" role="status">
          {props.warning}
        </p>
      )}
    </>
  );
}

/**
 * Saves text, or an image, as a file. A frame cannot tell whether its sandbox dropped the
 * download, so there the content is always shown as well.
 */
export function saveFile(name: string, content: string | Blob): void {
  const isText = typeof content === "string";
  const url = URL.createObjectURL(isText ? new Blob([content]) : content);
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), 600_000);
  if (window.parent === window) return;
  offerByHand(
    `Save ${name}`,
    `If no download began, this frame blocks them. ${
      isText ? "Select this text and copy it." : "Right-click or hold the picture to save it."
    }`,
    isText ? (
      <SelectableText label={name} text={content} />
    ) : (
      <img src={url} alt={name} style={{ width: "100%" }} />
    ),
  );
}
