/** How long work reports to the user, and learns that the user wants it to stop. */
export interface Monitor {
  /**
   * Throws `Interrupted` if the user has asked to stop. Cheap: call it every few milliseconds of work.
   * A slow command that reports no fraction gets a bar that shows the time.
   */
  poll(): void;
  /** Polls, and shows a progress bar once the command has run for a second. */
  progress(label: string, fraction: number): void;
  /** A remark on standard error, printed as "*** NOTE: ...". */
  note(text: string): void;
}

export const SILENT_MONITOR: Monitor = { poll() {}, progress() {}, note() {} };
