import { join } from 'node:path';
import { QUICK_JVM, removeFolder, scratchFolder, startDaemon } from '../lib/daemon.mjs';
import { fetchArtifact } from '../lib/maven.mjs';
import { LOOPBACK, freePort, isListening } from '../lib/ports.mjs';

const AGENT = 'org.jolokia:jolokia-agent-jvm:2.6.0:jar:javaagent';
const USER = 'operator';
const PASSWORD = 'jmx-secret-Lw93k';

/** Runs a Java source file under the Jolokia agent. The program prints `ready` once its MBeans are registered. */
export async function startJolokia(sourceFile) {
  const agent = await fetchArtifact(AGENT);
  const folder = await scratchFolder('jolokia');
  const port = await freePort();
  const settings = `host=${LOOPBACK},port=${port},discoveryEnabled=false,user=${USER},password=${PASSWORD}`;
  const daemon = await startDaemon('java', [...QUICK_JVM, `-javaagent:${agent}=${settings}`, sourceFile], {
    logFile: join(folder, 'server.log'),
    isReady: async ({ log }) => /^ready$/m.test(log()) && isListening(port),
  });

  const url = `http://${LOOPBACK}:${port}/jolokia`;
  return {
    port,
    url,
    user: USER,
    password: PASSWORD,
    /** Sends a Jolokia request, and resolves to its value. */
    async ask(request) {
      const headers = {
        Authorization: `Basic ${btoa(`${USER}:${PASSWORD}`)}`,
        'Content-Type': 'application/json',
      };
      const response = await fetch(`${url}/`, { method: 'POST', headers, body: JSON.stringify(request) });
      const answer = await response.json();
      if (answer.status !== 200) throw new Error(answer.error);
      return answer.value;
    },
    async stop() {
      await daemon.stop();
      await removeFolder(folder);
    },
  };
}
