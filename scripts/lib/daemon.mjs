import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** For JVMs that live a few minutes: they start sooner and use less CPU. */
export const QUICK_JVM = ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', '-XX:-UsePerfData'];

const START_LIMIT_MS = 540_000;

// Signals the server's process group when standard input closes. That also happens when this process
// is killed, so no server outlives the script or test that started it.
const TETHER = 'exec 3<&0; (read -r _ <&3; kill -s "$0" 0) & exec "$@" </dev/null 3<&-';

export function scratchFolder(name) {
  return mkdtemp(join(tmpdir(), `ear-deploy-${name}-`));
}

export function removeFolder(folder) {
  return rm(folder, { recursive: true, force: true, maxRetries: 5 });
}

/**
 * Starts a server that stays in the foreground, and resolves once `isReady` says so. Its output goes
 * to `logFile`. Other options are those of `spawn`.
 */
export async function startDaemon(program, args, { logFile, isReady, stopSignal = 'KILL', ...options }) {
  const output = openSync(logFile, 'a');
  const stdio = ['pipe', output, output];
  const child = spawn('sh', ['-c', TETHER, stopSignal, program, ...args], {
    ...options,
    stdio,
    detached: true,
  });
  closeSync(output);

  let running = true;
  const ended = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
  void ended.then(() => (running = false));
  const daemon = {
    pid: child.pid,
    log: () => readFileSync(logFile, 'utf8'),
    async stop() {
      child.stdin.destroy();
      await ended;
    },
  };

  const deadline = Date.now() + START_LIMIT_MS;
  for (let pause = 50; !(await isReady(daemon)); pause = Math.min(pause * 1.5, 500)) {
    if (!running || Date.now() > deadline) {
      await daemon.stop();
      throw new Error(`${program} did not start:\n${daemon.log().slice(-4000)}`);
    }
    await sleep(pause);
  }
  return daemon;
}
