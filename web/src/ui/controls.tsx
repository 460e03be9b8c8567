import type { ComponentChildren, ComponentProps } from "preact";
import { useEffect, useId, useLayoutEffect, useRef, useState } from "preact/hooks";

export function Button(props: ComponentProps<"button">) {
  return <button type="button" {...props} />;
}

interface FieldProps {
  label: string;
  /** One line that explains the term. */
  help?: ComponentChildren;
  error?: string;
  disabled?: boolean;
  value: string;
  onChange(value: string): void;
}

/** A label, help and error message around one control, which gets the attributes that tie them. */
function Field(props: FieldProps & { children(attributes: object): ComponentChildren }) {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{props.label}</label>
      {props.children({
        id,
        disabled: props.disabled,
        "aria-invalid": props.error ? true : undefined,
        "aria-describedby": props.error || props.help ? `${id}-help` : undefined,
      })}
      {(props.error || props.help) && (
        <p id={`${id}-help`} class={props.error ? "field-error" : "help"}>
          {props.error || props.help}
        </p>
      )}
    </div>
  );
}

/** Reports its text on Enter or on leaving. What is being typed survives redraws. */
export function TextField(props: FieldProps & { placeholder?: string }) {
  const [draft, setDraft] = useState(props.value);
  useLayoutEffect(() => setDraft(props.value), [props.value]);
  return (
    <Field {...props}>
      {(attributes) => (
        <input
          {...attributes}
          type="text"
          autocomplete="off"
          spellcheck={false}
          placeholder={props.placeholder}
          value={draft}
          onInput={(event) => setDraft(event.currentTarget.value)}
          onChange={(event) => props.onChange(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

/** Reports every keystroke. With `rows`, it takes several lines. */
export function LiveField(
  props: FieldProps & { placeholder?: string; rows?: number; autofocus?: boolean },
) {
  const { rows, placeholder, value, autofocus } = props;
  const onInput = (event: { currentTarget: { value: string } }) =>
    props.onChange(event.currentTarget.value);
  return (
    <Field {...props}>
      {(attributes) =>
        rows ? (
          <textarea {...attributes} {...{ rows, placeholder, value, onInput }} />
        ) : (
          <input
            {...attributes}
            type="text"
            autocomplete="off"
            {...{ placeholder, value, onInput, autofocus }}
          />
        )
      }
    </Field>
  );
}

interface Choice {
  value: string;
  label: string;
}

/** A value that is none of the choices is shown as it is, so that a bad link can be seen. */
export function SelectField(props: FieldProps & { choices: readonly Choice[] }) {
  const { value, choices } = props;
  const all = choices.some((choice) => choice.value === value)
    ? choices
    : [...choices, { value, label: value.slice(0, 40) }];
  return (
    <Field {...props}>
      {(attributes) => (
        <select
          {...attributes}
          value={value}
          onChange={(event) => props.onChange(event.currentTarget.value)}
        >
          {all.map((choice) => (
            <option key={choice.value} value={choice.value}>
              {choice.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function Checkbox(props: {
  checked: boolean;
  disabled?: boolean;
  onChange(checked: boolean): void;
  children: ComponentChildren;
}) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={props.checked}
        disabled={props.disabled}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.children}
    </label>
  );
}

/** A button that asks for files. */
export function FileButton(props: {
  class?: string;
  onFiles(files: File[]): void;
  children: string;
}) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button class={props.class} onClick={() => input.current?.click()}>
        {props.children}
      </Button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          currentTarget.value = ""; // So that the same file can be chosen again.
          if (files.length > 0) props.onFiles(files);
        }}
      />
    </>
  );
}

export function Notice(props: {
  kind?: "info" | "warning" | "error";
  children: ComponentChildren;
}) {
  const { kind = "info" } = props;
  return (
    <div class={`notice ${kind}`} role={kind === "error" ? "alert" : "status"}>
      {props.children}
    </div>
  );
}

/** Lets a wide table scroll, by keyboard too. */
export function Scroller(props: { label: string; class?: string; children: ComponentChildren }) {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: only a focused region scrolls by keyboard.
    <section class={`scroller ${props.class ?? ""}`} aria-label={props.label} tabIndex={0}>
      {props.children}
    </section>
  );
}

/** A modal dialog, open for as long as it is rendered. */
export function Dialog(props: {
  title: string;
  wide?: boolean;
  onClose(): void;
  children: ComponentChildren;
}) {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  return (
    <dialog
      ref={dialog}
      class={props.wide ? "wide" : undefined}
      aria-label={props.title}
      onClose={props.onClose}
    >
      <div class="stack">
        <div class="row spread">
          <h2>{props.title}</h2>
          <Button class="quiet" onClick={() => dialog.current?.close()}>
            Close
          </Button>
        </div>
        {props.children}
      </div>
    </dialog>
  );
}
