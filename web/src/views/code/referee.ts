import { Cancelled, Engine, type Fault, InputError } from "../../engine/client";
import type { CheckedSettings, Settings } from "../../engine/setup";
import type { Job, Point, Results } from "../../engine/study";
import { StudyRun } from "../../state/study_run";

/** A script against one rival, at one load. */
export interface Bout {
  checked: CheckedSettings;
  script: Point;
  rival: Point;
  /** In bandwidth blocking: the script's minus the rival's. */
  difference: NonNullable<Results["differences"][number]["metrics"][string]>;
  /** That the warm-up is too short, if it is. */
  warnings: string[];
}

/** The script failed in the experiment `checked`. */
export class Foul extends Error {
  constructor(
    message: string,
    readonly fault: Fault,
    readonly checked: CheckedSettings,
  ) {
    super(message);
  }
}

/** Holds bouts one after another, apart from any study of Compare's. */
export class Referee {
  private readonly keeper = new Engine();
  private run?: StudyRun;
  private stopped = false;

  /** How far the present bout has come. */
  get fraction(): number {
    return this.run?.fraction ?? 0;
  }

  /** What is under way rejects with `Cancelled`, and so does anything later. */
  stop(): void {
    this.stopped = true;
    this.run?.stop();
    this.keeper.terminate();
  }

  /** `checked` has the script first. */
  async hold(checked: CheckedSettings): Promise<Bout> {
    this.run = new StudyRun(this.engine(), checked);
    try {
      await this.run.ended;
    } catch (error) {
      const fault = error instanceof InputError && error.fault;
      throw fault ? new Foul(error.message, fault, checked) : error;
    }
    const { points, differences, warnings } = await this.engine().call("study_results", {
      brief: true,
    });
    const difference = differences[0].metrics.bandwidth_blocking as Bout["difference"];
    this.run = undefined;
    return { checked, script: points[0], rival: points[1], difference, warnings };
  }

  /** The bandwidth blocking of a built-in algorithm's first run. */
  async blocking(settings: Settings): Promise<number> {
    await this.engine().call("start_study", { settings });
    await this.engine().call("prepare_runs", { settings });
    const job = (await this.engine().call("next_job", {})) as Job;
    const outcome = await this.engine().run(job, () => {});
    await this.engine().call("finish_job", { job, outcome });
    const { points } = await this.engine().call("study_results", { brief: true });
    return points[0].metrics.bandwidth_blocking?.mean ?? 0;
  }

  private engine(): Engine {
    if (this.stopped) throw new Cancelled("Cancelled.");
    return this.keeper;
  }
}
