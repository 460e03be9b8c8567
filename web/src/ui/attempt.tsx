import { useLayoutEffect, useState } from "preact/hooks";
import { messageOf } from "../engine/messages";
import { Notice } from "./controls";

/** Keeps why the last attempt failed, until another succeeds or `scope` changes. */
export function useAttempt(scope?: unknown) {
  const [message, setMessage] = useState("");
  useLayoutEffect(() => setMessage(""), [scope]);

  /** Resolves to whether `action` went through. `preface` comes before the reason if not. */
  async function attempt(action: () => Promise<unknown>, preface = "") {
    try {
      await action();
      setMessage("");
      return true;
    } catch (error) {
      setMessage(preface + messageOf(error));
      return false;
    }
  }
  return { attempt, message, refusal: message && <Notice kind="error">{message}</Notice> };
}
