import type { Engine } from "../../engine/client";

/**
 * An answer as the core reads it. Where it is `large`, "1,700" has thousands and not decimals.
 * "17%" is refused, as it could stand for 17 or for 0.17.
 */
export async function readAnswer(engine: Engine, text: string, what: string, large = false) {
  if (text.includes("%")) throw new Error(`${what} must be a plain number, without %.`);
  const read = (whole: boolean) => engine.call("read_number", { text, what, whole });
  return large ? read(true).catch(() => read(false)) : read(false);
}
