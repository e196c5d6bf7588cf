import { spawnSync } from 'node:child_process';
import { closeSync, constants, openSync } from 'node:fs';

/** macOS takes the lock as it opens. */
const O_EXLOCK = 0x20;

const held = new Set<string>();

/**
 * Keeps other processes from a folder until this one ends, however it ends. Returns false if another holds it.
 * Where the system or the file system has no such locks, it returns true.
 */
export function lockFolder(realPath: string): boolean {
  if (held.has(realPath) || process.platform === 'win32') return true;
  const isOurs = process.platform === 'darwin' ? lockOnMac(realPath) : lockWithFlock(realPath);
  if (isOurs) held.add(realPath);
  return isOurs;
}

/** The lock belongs to the open folder, so it stays when `flock` has ended. */
function lockWithFlock(path: string): boolean {
  const folder = openSync(path, 'r');
  const { status, stderr } = spawnSync('flock', ['-n', '3'], { stdio: ['ignore', 'ignore', 'pipe', folder] });
  if (status !== 0) closeSync(folder);
  return status !== 1 || stderr.length > 0;
}

function lockOnMac(path: string): boolean {
  try {
    openSync(path, constants.O_RDONLY | constants.O_NONBLOCK | O_EXLOCK);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'EAGAIN';
  }
}
