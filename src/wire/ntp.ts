export const NTP_EPOCH_SECONDS = 2_208_988_800;

/** The 64-bit timestamp of RFC 5905 section 6, for milliseconds since 1970. */
export function ntpTimestamp(time: number): { seconds: number; fraction: number } {
  const seconds = (Math.floor(time / 1000) + NTP_EPOCH_SECONDS) >>> 0;
  return { seconds, fraction: Math.floor(((time % 1000) / 1000) * 2 ** 32) };
}
