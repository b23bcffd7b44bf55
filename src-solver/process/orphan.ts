/** A launcher may pass its pid as the first argument, in case it dies before this process has started up. */
const parentPid = Number(process.argv[2]) || process.ppid;

/** A busy solver never sees its channel close, so it has to ask whether anyone still waits for it. */
export function isOrphan(): boolean {
  // Unix hands an orphan to a new parent, even while the old one is a zombie. Windows keeps the dead parent's pid.
  return process.platform === 'win32' ? !exists(parentPid) : process.ppid !== parentPid;
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
