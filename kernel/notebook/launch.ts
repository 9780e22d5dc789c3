import { type ChildProcess, spawn, type SpawnOptions } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Kernelspec } from "../kernelspec.js";
import { CHANNELS, type Connection } from "../wire/connection.js";
import { KernelClient } from "./client.js";

const LOOPBACK = "127.0.0.1";
/** The path of a Unix socket may have only some 100 bytes. */
const LONGEST_SOCKET_FOLDER = 85;
const SHUTDOWN_MILLISECONDS = 5000;

export interface LaunchOptions extends Pick<SpawnOptions, "cwd" | "env" | "stdio"> {
  readonly transport?: Connection["transport"];
}

export interface RunningKernel {
  readonly client: KernelClient;
  readonly connection: Connection;
  readonly process: ChildProcess;
  /** Settles when the process has ended. */
  readonly ended: Promise<void>;
  shutDown(): Promise<void>;
}

/** Loopback ports that were free a moment ago. */
export async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, LOOPBACK));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** Sockets in a private folder are preferred: many runs on one machine cannot then race for a port. */
async function newConnection(folder: string, wanted?: Connection["transport"]): Promise<Connection> {
  const hasIpc = process.platform !== "win32" && Buffer.byteLength(folder) <= LONGEST_SOCKET_FOLDER;
  const transport = wanted ?? (hasIpc ? "ipc" : "tcp");
  const [shell_port, control_port, stdin_port, iopub_port, hb_port] =
    transport === "ipc" ? CHANNELS.map((_, index) => index + 1) : await freePorts(CHANNELS.length);
  const ip = transport === "ipc" ? join(folder, "socket") : LOOPBACK;
  const ports = { shell_port, control_port, stdin_port, iopub_port, hb_port };
  return { transport, ip, key: randomUUID(), signature_scheme: "hmac-sha256", ...ports };
}

/** Starts a kernel as Jupyter would: with a connection file, and in a process group of its own. */
export async function launchKernel(
  spec: Pick<Kernelspec, "argv">,
  { transport, ...spawnOptions }: LaunchOptions = {},
): Promise<RunningKernel> {
  const folder = mkdtempSync(join(tmpdir(), "kernel-"));
  const connection = await newConnection(folder, transport);
  const connectionFile = join(folder, "connection.json");
  writeFileSync(connectionFile, JSON.stringify(connection), { mode: 0o600 });

  const [program, ...args] = spec.argv.map((word) => word.replace("{connection_file}", () => connectionFile));
  const detached = process.platform !== "win32";
  const child = spawn(program, args, { stdio: ["ignore", "inherit", "inherit"], detached, ...spawnOptions });
  const client = new KernelClient(connection);
  const ended = once(child, "exit")
    .then(([status, signal]) => new Error(`the kernel ended with ${signal ?? `status ${status}`}`))
    .catch((error: Error) => error)
    .then((reason) => {
      client.close(reason);
      rmSync(folder, { recursive: true, force: true });
    });

  async function shutDown(): Promise<void> {
    const timer = setTimeout(() => child.kill("SIGKILL"), SHUTDOWN_MILLISECONDS);
    // The process may end before its reply is read.
    client.request("shutdown_request", { restart: false }, { channel: "control" }).catch(() => undefined);
    await ended;
    clearTimeout(timer);
  }

  return { client, connection, process: child, ended, shutDown };
}
