import { spawn } from 'node:child_process';

/**
 * Runs a program to its end and resolves to its standard output. Rejects, with all that the program
 * said, unless it exits with 0. `input` is its standard input; other options are those of `spawn`.
 */
export function run(program, args, { input = '', ...options } = {}) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, options);
    const said = { stdout: '', stderr: '' };
    for (const name of Object.keys(said)) {
      child[name]?.setEncoding('utf8').on('data', (text) => (said[name] += text));
    }
    // A program that fails early never reads its input. Its exit code tells why.
    child.stdin?.on('error', () => {}).end(input);
    child.on('error', (cause) => {
      reject(new Error(`Cannot run ${program}. Is it installed? (${cause.message})`, { cause }));
    });
    child.on('close', (code, signal) => {
      if (code === 0) return resolve(said.stdout);
      const message = `${program} ended with ${signal ?? code}:\n${said.stderr}${said.stdout}`;
      reject(Object.assign(new Error(message), { code, ...said }));
    });
  });
}
