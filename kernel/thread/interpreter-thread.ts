// The main thread's side of the interpreter. serve.ts is the other side.
//
//   InterpreterThread ── queue ──> InterpreterWorker ══ call ═══════════════> serveInterpreter
//                                                   <══ outputs, then result ═
//
// An interpreter that is computing reads no messages, so two integers in shared memory go round them. The interrupt
// flag asks it to stop, and it polls that. The backlog counts the outputs not yet taken, and it waits when that is long.
import { Worker } from "node:worker_threads";
import type { ExecutionReply, Failure, Interpreter } from "../interpreter.js";
import type { Method, Result, ThreadCall, ThreadData, ThreadReport } from "./calls.js";

function sharedInteger(): Int32Array {
  return new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
}

function stopReport(cause: Error): Failure {
  const outOfMemory = (cause as NodeJS.ErrnoException).code === "ERR_WORKER_OUT_OF_MEMORY";
  const message = `the interpreter stopped: ${outOfMemory ? "it ran out of memory" : cause.message}`;
  const lines = [message, "A new session has taken its place. Definitions and open files must be made again."];
  return { name: "InterpreterStopped", message, lines };
}

/** One worker thread, from its start until it stops. It takes one call at a time. */
class InterpreterWorker<Output> {
  readonly interruptFlag = sharedInteger();
  readonly started: Promise<unknown>;
  readonly worker: Worker;
  stopCause: Error | undefined;
  private readonly backlog = sharedInteger();
  private caller: { resolve(value: unknown): void; reject(error: Error): void } | undefined;
  private onOutput: ((output: Output) => void) | undefined;

  constructor(script: string, settings: unknown) {
    const workerData: ThreadData<unknown> = { settings, interruptFlag: this.interruptFlag, backlog: this.backlog };
    this.worker = new Worker(script, { workerData });
    this.worker.on("message", (report: ThreadReport<Output>) => this.receive(report));
    this.worker.on("error", (error) => this.onStop(error));
    this.worker.on("exit", (code) => this.onStop(new Error(`its thread ended with status ${code}`)));
    this.started = this.answer().catch(() => undefined);
  }

  call(call: ThreadCall, onOutput?: (output: Output) => void): Promise<unknown> {
    if (this.stopCause) return Promise.reject(this.stopCause);
    this.onOutput = onOutput;
    this.worker.postMessage(call);
    return this.answer();
  }

  private answer(): Promise<unknown> {
    return new Promise((resolve, reject) => (this.caller = { resolve, reject }));
  }

  private receive(report: ThreadReport<Output>): void {
    if (report.kind === "result") this.caller?.resolve(report.value);
    else if (report.kind === "failure") this.caller?.reject(new Error(report.message));
    else {
      this.onOutput?.(report.output);
      if (Atomics.sub(this.backlog, 0, 1) === 1) Atomics.notify(this.backlog, 0);
    }
  }

  private onStop(cause: Error): void {
    this.stopCause ??= cause;
    this.caller?.reject(this.stopCause);
  }
}

/**
 * An interpreter in a worker thread, so that this one stays free to answer and to interrupt it.
 * Each call waits for the one before. If the thread stops, the running or next `execute` fails, and a new thread takes over.
 */
export class InterpreterThread<Output> {
  private worker: InterpreterWorker<Output>;
  private queue: Promise<unknown> = Promise.resolve();
  private running: { interrupted: boolean } | undefined;
  private stopped = false;

  /** The script calls `serveInterpreter`, which is given the settings. */
  constructor(
    private readonly script: string,
    private readonly settings: unknown,
  ) {
    this.worker = new InterpreterWorker(script, settings);
  }

  get executing(): boolean {
    return this.running !== undefined;
  }

  execute(code: string, onOutput: (output: Output) => void): Promise<ExecutionReply> {
    const running = (this.running = { interrupted: false });
    return this.enqueue(async (worker) => {
      try {
        // An interrupt may have come while the thread was starting, or too late for the last call.
        Atomics.store(worker.interruptFlag, 0, Number(running.interrupted));
        return (await worker.call({ method: "execute", args: [code] }, onOutput)) as ExecutionReply;
      } catch (error) {
        void worker.worker.terminate();
        if (!this.stopped) this.worker = new InterpreterWorker(this.script, this.settings);
        return { status: "error", error: stopReport(error as Error) };
      } finally {
        if (this.running === running) this.running = undefined;
      }
    });
  }

  ask<Name extends Exclude<Method, "execute">>(
    method: Name,
    ...args: Parameters<Interpreter[Name]>
  ): Promise<Result<Name>> {
    return this.enqueue((worker) => worker.call({ method, args }) as Promise<Result<Name>>);
  }

  interrupt(): void {
    if (!this.running) return;
    this.running.interrupted = true;
    Atomics.store(this.worker.interruptFlag, 0, 1);
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await this.worker.worker.terminate();
  }

  private enqueue<Value>(work: (worker: InterpreterWorker<Output>) => Promise<Value>): Promise<Value> {
    const result = this.queue.then(() => this.worker.started).then(() => work(this.worker));
    this.queue = result.catch(() => undefined);
    return result;
  }
}
