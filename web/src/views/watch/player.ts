import { Engine, InputError } from "../../engine/client";
import { type Algorithm, scriptsOf } from "../../engine/setup";
import type {
  Landmark,
  Moment,
  Question,
  ScriptFault,
  WatchCalls,
  WatchedRun,
} from "../../engine/watch";

export type Start = WatchCalls["start_watch"]["args"];

/** A moment, with the run that it belongs to and the question that it answers. */
export interface Frame {
  start: Start;
  run: WatchedRun;
  moment: Moment;
  question: Question;
  /** A posed request that the core refused. The moment is then that of the run's own. */
  refused?: { pose: NonNullable<Question["pose"]>; message: string };
}

interface PlayerState {
  frame: Frame | null;
  playing: boolean;
  /** Requests a second. */
  speed: number;
  /** The request that a long seek has got to. */
  seeking: number | null;
  /** What the last search looked for in vain. */
  missing: Landmark | null;
  error: string;
  /** Set where that is a script which cannot be read. */
  fault?: ScriptFault;
}

interface Wishes {
  start: Start;
  algorithms: Algorithm[];
  ask(run: WatchedRun, number: number): Question;
  /** Nothing is computed while this is false. */
  seen: boolean;
}

interface Goal {
  number: number;
  until?: Landmark;
  /** Whether arriving makes a step for the Back button. */
  jump?: boolean;
}

export const FIRST_STATE: PlayerState = {
  frame: null,
  playing: false,
  speed: 2,
  seeking: null,
  missing: null,
  error: "",
};

const SLICE_MS = 60;
const SHORTEST_FRAME_MS = 100;

/**
 * Keeps a worker's run in step with what the view wishes to see. One short call is under way at
 * a time, and each is chosen afresh, so a new wish takes over from an old one at once.
 */
export class Player {
  private engine = new Engine();
  /** The scripts that `engine` can run. */
  private sources = "";
  private state = FIRST_STATE;
  private wishes?: Wishes;
  private session?: { start: Start; run: WatchedRun; position: number; answered: string };
  /** Where the run rests, or last rested. */
  private number = 1;
  private goal: Goal | null = null;
  private busy = false;
  /** Something has changed since the last call was chosen. */
  private stale = false;
  private timer = 0;
  private lastTick = 0;

  constructor(
    private readonly publish: (state: PlayerState) => void,
    private readonly arrived: (number: number, jump: boolean) => void,
  ) {}

  wish(wishes: Wishes): void {
    if (this.wishes && wishes.start !== this.wishes.start) {
      this.update({ playing: false, missing: null, error: "" });
    }
    this.wishes = wishes;
    this.work();
  }

  go(number: number, jump = false): void {
    this.aim({ number, jump });
  }

  /** Quick presses add up, even where the worker has not caught up with them. */
  step(by: number): void {
    this.go((this.goal && !this.goal.until ? this.goal.number : this.number) + by);
  }

  find(until: Landmark): void {
    if (this.isAtEnd()) this.update({ playing: false, missing: until });
    else this.aim({ number: this.number + 1, until, jump: true });
  }

  /** Ends a seek where it has got to. */
  interrupt(): void {
    this.go(this.state.seeking ?? this.number, true);
  }

  play(playing: boolean): void {
    if (playing && this.isAtEnd()) this.goal = { number: 1 };
    this.lastTick = 0;
    this.update({ playing, missing: null });
    this.work();
  }

  setSpeed(speed: number): void {
    this.update({ speed });
    this.work();
  }

  retry(): void {
    this.update({ error: "" });
    this.work();
  }

  close(): void {
    clearTimeout(this.timer);
    this.wishes = undefined;
    this.engine.terminate();
  }

  private isAtEnd(): boolean {
    return this.number === this.session?.run.requests;
  }

  private update(change: Partial<PlayerState>): void {
    this.state = { ...this.state, ...change };
    this.publish(this.state);
  }

  private aim(goal: Goal): void {
    this.goal = goal;
    this.update({ playing: false, missing: null });
    this.work();
  }

  private async work(): Promise<void> {
    clearTimeout(this.timer);
    this.stale = true;
    if (this.busy || this.state.error) return;
    this.busy = true;
    try {
      while (this.stale && this.wishes?.seen) {
        this.stale = false;
        const { start } = this.wishes;
        const more = await this.makeOneCall(this.wishes).catch((error) => {
          this.session = undefined;
          // The failure of a run that is no longer wished for must not hold up the next.
          if (this.wishes?.start === start) throw error;
        });
        if (more) this.stale = true;
      }
      if (this.state.playing && this.wishes?.seen) this.scheduleTick();
    } catch (error) {
      const { message, fault } = error as InputError;
      this.update({ playing: false, seeking: null, error: message, fault });
    } finally {
      this.busy = false;
    }
  }

  private scheduleTick(): void {
    if (this.isAtEnd()) {
      this.update({ playing: false });
      return;
    }
    const period = Math.max(SHORTEST_FRAME_MS, 1000 / this.state.speed);
    const tick = () => {
      this.lastTick = performance.now();
      this.goal = { number: this.number + Math.round((this.state.speed * period) / 1000) };
      this.work();
    };
    this.timer = setTimeout(tick, this.lastTick + period - performance.now());
  }

  /** Resolves to false where there was nothing left to do. */
  private async makeOneCall({ start, algorithms, ask }: Wishes): Promise<boolean> {
    const { session, goal } = this;
    if (session?.start !== start) {
      this.equipFor(algorithms);
      const run = await this.engine.call("start_watch", start);
      this.session = { start, run, position: 1, answered: "" };
      this.goal ??= { number: this.number };
      return true;
    }
    if (goal) {
      const number = Math.min(session.run.requests, Math.max(1, goal.number));
      const args = { number, until: goal.until, milliseconds: SLICE_MS };
      const reached = await this.engine.call("seek_watch", args);
      session.position = reached.number;
      if (this.goal === goal && this.wishes?.start === start) this.follow(goal, reached);
      return true;
    }

    const question = ask(session.run, session.position);
    const asked = JSON.stringify([session.position, question]);
    if (asked === session.answered) {
      if (this.state.seeking !== null) this.update({ seeking: null });
      return false;
    }
    const frame = { start, run: session.run, ...(await this.answer(question)) };
    session.answered = asked;
    this.update({ frame, seeking: null });
    return true;
  }

  private equipFor(algorithms: Algorithm[]): void {
    const sources = scriptsOf(algorithms)
      .map(({ source }) => JSON.stringify(source))
      .join();
    if (sources === this.sources) return;
    this.engine.terminate();
    this.engine = new Engine(algorithms);
    this.sources = sources;
  }

  private follow(goal: Goal, { number, state }: WatchCalls["seek_watch"]["result"]): void {
    if (state === "working") {
      goal.number = Math.max(goal.number, number);
      this.update({ seeking: number });
    } else if (state === "none") {
      this.goal = { number: this.number };
      this.update({ missing: goal.until });
    } else {
      this.goal = null;
      this.number = number;
      if (state === "stuck") this.update({ playing: false });
      this.arrived(number, goal.jump ?? false);
    }
  }

  private async answer(
    question: Question,
    refused?: Frame["refused"],
  ): Promise<Omit<Frame, "start" | "run">> {
    try {
      return { question, refused, moment: await this.engine.call("watch_moment", question) };
    } catch (error) {
      if (!(error instanceof InputError && question.pose)) throw error;
      return this.answer(
        { ...question, pose: undefined },
        { pose: question.pose, message: error.message },
      );
    }
  }
}
