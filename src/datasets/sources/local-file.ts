// A file on this computer. The operating system reads ahead by itself, so it takes no list of reads to come.
import { closeSync, fstatSync, openSync, readSync, statSync } from "node:fs";
import { FerretError } from "../../diagnostics/errors.js";
import type { Source, SourceVersion } from "./source.js";

/** A file system's clock ticks coarsely, so a file written this lately could change again and keep its times. */
const SETTLING_MS = 20;
const LONGEST_READ = 1 << 30;

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: "you do not have permission to read it",
  EISDIR: "it is a folder, not a file",
  EMFILE: "too many files are open",
};

/** Words an error of the operating system about a file. Any other error stays as it is. */
function unreadableFile(path: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === undefined || syscall === undefined) return error;
  if (code === "ENOENT") return new FerretError(`non-existent or not on line: ${path}`);
  return new FerretError(`cannot read ${path}: ${SYSTEM_CAUSES[code] ?? message}`);
}

/** Opening a pipe would wait for a writer, so its kind is checked first. */
function openOrdinaryFile(path: string): number {
  const status = statSync(path);
  if (status.isFile()) return openSync(path, "r");
  const kind = status.isDirectory() ? "a folder" : "a pipe or a device";
  throw new FerretError(`cannot read ${path}: it is ${kind}, not a file`);
}

export class LocalFile implements Source {
  readonly localPath: string;
  private descriptor: number | undefined;

  constructor(readonly location: string) {
    this.localPath = location;
  }

  size(): number {
    try {
      return fstatSync(this.opened()).size;
    } catch (error) {
      throw unreadableFile(this.location, error);
    }
  }

  read(target: Uint8Array, offset: number, length: number, position: number): number {
    try {
      const descriptor = this.opened();
      let done = 0;
      while (done < length) {
        const wanted = Math.min(length - done, LONGEST_READ);
        const got = readSync(descriptor, target, offset + done, wanted, position + done);
        if (got === 0) break;
        done += got;
      }
      return done;
    } catch (error) {
      throw unreadableFile(this.location, error);
    }
  }

  version(): SourceVersion | undefined {
    try {
      const { ino, size, mtimeMs, ctimeMs } = statSync(this.localPath);
      const isSettled = Math.abs(Date.now() - ctimeMs) >= SETTLING_MS;
      return { tag: `${ino}:${size}:${mtimeMs}:${ctimeMs}`, isSettled };
    } catch {
      return undefined;
    }
  }

  close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  private opened(): number {
    return (this.descriptor ??= openOrdinaryFile(this.localPath));
  }
}
