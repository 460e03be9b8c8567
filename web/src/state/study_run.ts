import { Engine, InputError } from "../engine/client";
import { allAlgorithms, type CheckedSettings } from "../engine/setup";
import type { Job, Progress } from "../engine/study";

const cores = navigator.hardwareConcurrency || 2;

/** One worker a core. A large machine keeps a core for the page. */
export const POOL_SIZE = Math.min(32, cores > 4 ? cores - 1 : cores);

/** Workers start when first needed, and stay warm from one study to the next. */
const pool = Array.from({ length: POOL_SIZE }, () => new Engine());

/** One study on the pool. `keeper` hands out its jobs and holds its results. */
export class StudyRun {
  progress: Progress = { finished: 0, planned: 1, done: false };
  /** The runs that earlier studies had done already. */
  reused = 0;
  /** Resolves when the study is done or stopped, and rejects if a worker fails. */
  readonly ended: Promise<void>;

  private readonly engines: Engine[];
  private over = false;
  private handedOut = 0;
  private readonly prepared = new Set<Engine>();
  private readonly underWay = new Map<Job, number>();
  private readonly sleepers: (() => void)[] = [];

  constructor(
    private readonly keeper: Engine,
    private readonly checked: CheckedSettings,
  ) {
    const algorithms = allAlgorithms(checked);
    const scripted = algorithms.some(({ script }) => script);
    this.engines = scripted ? pool.map(() => new Engine(algorithms)) : pool;
    this.ended = this.work();
  }

  /** The share of the new work that is done, unfinished runs included. */
  get fraction(): number {
    const partial = [...this.underWay.values()].reduce((sum, part) => sum + part, 0);
    const { finished, planned } = this.progress;
    return Math.min(1, (finished - this.reused + partial) / Math.max(1, planned - this.reused));
  }

  stop(): void {
    if (this.over) return;
    this.over = true;
    if (this.underWay.size > 0 || this.engines !== pool) {
      for (const engine of this.engines) engine.terminate();
    }
    this.wakeAll();
  }

  private async work(): Promise<void> {
    try {
      this.progress = await this.keeper.call("start_study", { settings: this.checked.settings });
      this.reused = this.handedOut = this.progress.finished;
      // A second lane keeps a job queued at each worker, which then never waits for the page.
      const lanes = (spare: boolean) => this.engines.map((engine) => this.lane(engine, spare));
      await Promise.all([...lanes(false), ...lanes(true)]);
    } catch (error) {
      if (!this.over) throw error;
    } finally {
      this.stop();
    }
  }

  private async lane(engine: Engine, spare: boolean): Promise<void> {
    while (!this.over && !this.progress.done) {
      const news = new Promise<void>((wake) => this.sleepers.push(wake));
      // Near the end, a queued job could wait behind a long one while another worker idles.
      const holdBack = spare && this.progress.planned - this.handedOut < 2 * POOL_SIZE;
      const job = holdBack ? null : await this.keeper.call("next_job", {});
      await (job && !this.over ? this.runJob(engine, job) : news);
    }
  }

  private async runJob(engine: Engine, job: Job): Promise<void> {
    this.handedOut++;
    this.underWay.set(job, 0);
    const preparing =
      this.prepared.has(engine) || engine.call("prepare_runs", { settings: this.checked.settings });
    this.prepared.add(engine);
    const running = engine.run(job, (fraction) => this.underWay.set(job, fraction));
    const [, outcome] = await Promise.all([preparing, running]).catch((error) => {
      const fault = error instanceof InputError ? error.fault : undefined;
      if (fault?.number && job.place)
        fault.place = { ...job.place, run: job.run, number: fault.number };
      throw error;
    });
    if (this.over) return;
    this.progress = await this.keeper.call("finish_job", { job, outcome });
    this.underWay.delete(job);
    this.wakeAll();
  }

  private wakeAll(): void {
    for (const wake of this.sleepers.splice(0)) wake();
  }
}
