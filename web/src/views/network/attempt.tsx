import { useLayoutEffect, useState } from "preact/hooks";
import { problemOf } from "../../state/use_experiment";
import { Notice } from "../../ui/controls";

/** Runs an action that may be refused, and resolves to whether it went through. */
type Attempt = (action: () => Promise<unknown>) => Promise<boolean>;

/** `refusal` shows why the last attempt failed, until another succeeds or `scope` changes. */
export function useAttempt(scope: unknown) {
  const [message, setMessage] = useState("");
  useLayoutEffect(() => setMessage(""), [scope]);
  const attempt: Attempt = async (action) => {
    try {
      await action();
      setMessage("");
      return true;
    } catch (error) {
      setMessage(problemOf(error).message);
      return false;
    }
  };
  return { attempt, refusal: message && <Notice kind="error">{message}</Notice> };
}
