/**
 * Acts as if the signal had arrived. On Windows, sending it for real would end the process without its handlers.
 * @param {NodeJS.Signals} signal
 */
export function raise(signal) {
  if (process.listenerCount(signal) > 0) process.emit(signal, signal);
  else process.kill(process.pid, process.platform === 'win32' ? 'SIGTERM' : signal);
}
