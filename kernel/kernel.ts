// The main thread of a Jupyter kernel. It never runs a cell itself, so heartbeat and control always get an answer.
//
//  shell ───> queue ──> handler ──> InterpreterThread ══> worker: Interpreter
//  control ───────────> handler        │ outputs
//  iopub <── busy, idle, CellPublisher <┘
//
// Each request is published as "busy", answered, and published as "idle". Shell requests wait in a queue, and control
// requests do not. When a cell fails, the cells that are waiting are answered as "aborted", which ends a "Run All".
import { setTimeout as sleep } from "node:timers/promises";
import { errorContent } from "./cell-publisher.js";
import { complete, inspect, isComplete } from "./editing.js";
import { execute, type ExecuteReply } from "./execute.js";
import { History } from "./history.js";
import type { CellOutput, KernelDescription } from "./interpreter.js";
import { log } from "./log.js";
import { interruptChildren, watchParent } from "./processes.js";
import type { InterpreterThread } from "./thread/interpreter-thread.js";
import { type Message, type MessageType, PROTOCOL_VERSION } from "./wire/codec.js";
import type { Connection } from "./wire/connection.js";
import { KernelSockets, type RequestChannel } from "./wire/sockets.js";

/** A cell can fail before the rest of a "Run All" has arrived. Its reply waits until none has come for this long. */
const STRAGGLER_MILLISECONDS = 40;
const LONGEST_STRAGGLER_WAITS = 25;

type Handlers = Partial<Record<MessageType, (request: Message) => object | Promise<object>>>;

/** A Jupyter kernel for whatever language the thread speaks. */
export class Kernel {
  private readonly sockets: KernelSockets;
  private readonly history = new History();
  private readonly waiting: Message[] = [];
  private readonly aborted = new WeakSet<Message>();
  private readonly handlers: Record<RequestChannel, Handlers>;
  private expectsOwnSignal = false;

  constructor(
    connection: Connection,
    description: KernelDescription,
    private readonly thread: InterpreterThread<CellOutput>,
  ) {
    this.sockets = new KernelSockets(connection);
    const control: Handlers = {
      kernel_info_request: () => ({ status: "ok", protocol_version: PROTOCOL_VERSION, ...description }),
      interrupt_request: () => this.interrupt(),
      shutdown_request: (request) => this.shutDown(request),
    };
    const shell: Handlers = {
      ...control,
      execute_request: (request) => this.execute(request),
      complete_request: (request) => complete(request, thread),
      inspect_request: (request) => inspect(request, thread),
      is_complete_request: (request) => isComplete(request, thread),
      history_request: ({ content }) => ({ status: "ok", history: this.history.query(content) }),
      comm_info_request: () => ({ status: "ok", comms: {} }),
    };
    this.handlers = { shell, control };
  }

  /** Serves until it is shut down, or its parent has gone. */
  async run(): Promise<void> {
    this.sockets.bind();
    process.on("SIGINT", () => this.onSignal());
    watchParent(() => this.stop());
    this.sockets.publish("status", { execution_state: "starting" });
    await Promise.all([
      this.sockets.echoHeartbeats(),
      this.sockets.listen("control", (request) => void this.handle("control", request)),
      this.sockets.listen("shell", (request) => void this.enqueue(request)),
    ]);
  }

  /** Shell requests are answered in order. The one being answered stays at the head of the queue. */
  private async enqueue(request: Message): Promise<void> {
    if (this.waiting.push(request) > 1) return;
    while (this.waiting.length > 0) {
      await this.handle("shell", this.waiting[0]);
      this.waiting.shift();
    }
  }

  private async handle(channel: RequestChannel, request: Message): Promise<void> {
    this.sockets.publish("status", { execution_state: "busy" }, request);
    const reply = await this.answer(channel, request);
    if (reply) this.sockets.reply(channel, request, reply);
    this.sockets.publish("status", { execution_state: "idle" }, request);
  }

  private async answer(channel: RequestChannel, request: Message): Promise<object | undefined> {
    const type = request.header.msg_type;
    const handlers = this.handlers[channel];
    try {
      if (Object.hasOwn(handlers, type)) return await handlers[type]?.(request);
    } catch (error) {
      const { name, message } = error as Error;
      return { status: "error", ...errorContent({ name, message, lines: [message] }) };
    }
    // The protocol has a kernel close any comm whose target it does not know, and we know none.
    if (type === "comm_open")
      this.sockets.publish("comm_close", { comm_id: request.content.comm_id, data: {} }, request);
    else log(`ignored ${JSON.stringify(type)} on ${channel}`);
    return undefined;
  }

  private async execute(request: Message): Promise<ExecuteReply | { status: "aborted" }> {
    if (this.aborted.has(request)) return { status: "aborted" };
    const publish = (type: MessageType, content: object): void => this.sockets.publish(type, content, request);
    const reply = await execute(request, { thread: this.thread, history: this.history, publish });
    const { silent, stop_on_error = true } = request.content;
    if (reply.status === "error" && stop_on_error && !silent) await this.abortWaitingCells();
    return reply;
  }

  private async abortWaitingCells(): Promise<void> {
    for (let waits = 0, known = 0; known < this.waiting.length && waits < LONGEST_STRAGGLER_WAITS; waits++) {
      known = this.waiting.length;
      await sleep(STRAGGLER_MILLISECONDS);
    }
    for (const request of this.waiting) this.aborted.add(request);
  }

  private interrupt(): object {
    this.thread.interrupt();
    if (this.thread.executing) this.expectsOwnSignal = interruptChildren();
    return { status: "ok" };
  }

  /** Some launchers interrupt with a signal, whatever the kernelspec says. */
  private onSignal(): void {
    if (!this.expectsOwnSignal) this.thread.interrupt();
    this.expectsOwnSignal = false;
  }

  /** To restart is to shut down: the launcher starts the new process. */
  private shutDown(request: Message): object {
    const reply = { status: "ok", restart: request.content.restart === true };
    this.sockets.publish("shutdown_reply", reply, request);
    setImmediate(() => this.stop());
    return reply;
  }

  private stop(): void {
    this.waiting.length = 0;
    this.interrupt();
    this.sockets.close();
    void this.thread.stop();
  }
}
