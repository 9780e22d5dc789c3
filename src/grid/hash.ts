// A 53-bit hash of two multiplicative lanes. A loop makes thousands of small axes, for which node:crypto is too slow.

export function hashOf(text: string, arrays: readonly Float64Array[]): number {
  let [low, high] = [0xdeadbeef, 0x41c6ce57];
  function mix(word: number): void {
    low = Math.imul(low ^ word, 2654435761);
    high = Math.imul(high ^ word, 1597334677);
    // A product carries only upwards, so the high bits are folded back down.
    low ^= high >>> 15;
    high ^= low >>> 13;
  }
  for (let n = 0; n < text.length; n++) mix(text.charCodeAt(n));
  for (const { buffer, byteOffset, length } of arrays) new Uint32Array(buffer, byteOffset, 2 * length).forEach(mix);
  mix(text.length);
  return 2 ** 32 * (high >>> 11) + (low >>> 0);
}
