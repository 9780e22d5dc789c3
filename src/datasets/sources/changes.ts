// Tells whether a source may have changed. One that has not settled is taken to change all the time.
import type { Source } from "./source.js";

/** Gives a function whose text is the same twice only if the bytes are. It gives nothing while they are gone. */
export function stamper(source: Source): () => string | undefined {
  let unsettled = 0;
  return () => {
    const version = source.version();
    return version?.isSettled === false ? `${version.tag}?${++unsettled}` : version?.tag;
  };
}

/** Gives a function that tells whether a source may have changed since now. */
export function changeWatcher(source: Source): () => boolean {
  const stampNow = stamper(source);
  const stamp = stampNow();
  return () => stampNow() !== stamp;
}
