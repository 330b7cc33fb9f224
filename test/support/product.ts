import { spawn } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { PROJECT, tempFolder } from './folders.js';

export interface ProcessOptions {
  /** Added to an environment that holds little else. */
  env?: Record<string, string>;
  cwd?: string;
}

let copy: string | undefined;
let home: string | undefined;

/** A copy of what the runner checks out, in a place from which no node_modules can be reached. */
export function productFolder() {
  if (!copy) {
    copy = tempFolder();
    for (const name of ['dist', 'action.yml', 'package.json', 'schemas']) {
      if (existsSync(join(PROJECT, name))) cpSync(join(PROJECT, name), join(copy, name), { recursive: true });
    }
  }
  return copy;
}

/** Runs a script with the Node that runs the tests. The runs of one test file share a home folder. */
export function startNode(args: string[], { env, cwd }: ProcessOptions) {
  home ??= tempFolder();
  const child = spawn(process.execPath, args, {
    cwd: cwd ?? home,
    env: { PATH: process.env.PATH, TMPDIR: process.env.TMPDIR, HOME: home, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });

  const said = { stdout: '', stderr: '', log: '' };
  const watchers = new Set<() => void>();
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      said[name] += text;
      said.log += text;
      watchers.forEach((watcher) => watcher());
    });
  }
  const done = new Promise<typeof said & { code: number | null; signal: string | null }>(
    (resolve, reject) => {
      child.on('error', reject).on('close', (code, signal) => resolve({ code, signal, ...said }));
    },
  );

  return {
    done,
    kill: (signal: NodeJS.Signals = 'SIGKILL') => void child.kill(signal),
    /** Resolves once the process has printed this. Rejects if it ends first. */
    waitFor: (pattern: RegExp) =>
      new Promise<void>((resolve, reject) => {
        const look = () => pattern.test(said.log) && resolve();
        watchers.add(look);
        look();
        done.then(() => reject(new Error(`The run ended without printing ${pattern}:\n${said.log}`)), reject);
      }),
  };
}
