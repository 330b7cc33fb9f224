import { type DeploymentAttributes, type DeploymentsByName, readDeployments } from './deployments.js';
import { type Operation, operation, readAttribute } from './operation.js';
import type { Target } from './target.js';

/** New requests are refused meanwhile, so one that never ends must not hold the server for long. */
const DEFAULT_SECONDS = 10;

/**
 * Lets the requests in flight finish before `steps` stop these deployments. WildFly can only suspend a whole
 * server, so by default that is done only if no other application runs there. The server resumes within the
 * same request, whether that succeeds or fails, so a killed run cannot leave it suspended.
 */
export async function afterRequestsInFlight(
  target: Target,
  stopping: readonly string[],
  steps: readonly Operation[],
): Promise<readonly Operation[]> {
  const { layout, management, options } = target;
  if (layout.domain || stopping.length === 0 || options.suspendSeconds === 0) return steps;
  if (options.suspendSeconds === undefined && (await servesOthers(target, stopping))) return steps;
  const state = await management.read<string>('tell its state', readAttribute([], 'suspend-state'));
  // Whoever has suspended it, such as a drain command, is the one to resume it.
  if (state !== 'RUNNING') return steps;
  const suspend = operation([], 'suspend', { 'suspend-timeout': options.suspendSeconds ?? DEFAULT_SECONDS });
  return [suspend, ...steps, operation([], 'resume')];
}

async function servesOthers(target: Target, stopping: readonly string[]): Promise<boolean> {
  const { layout, management } = target;
  const [deployments = {}] = await management.readAll<DeploymentsByName[]>(
    'list its deployments',
    layout.servers.map(readDeployments),
    'recent',
  );
  return Object.entries(deployments).some(
    ([name, attributes]) => attributes.enabled && !stopping.includes(name) && isServing(attributes),
  );
}

/** A driver, a resource adapter or a descriptor gets no requests. A jar of beans does. */
export function isServing({ 'runtime-name': runtimeName, subsystem }: DeploymentAttributes): boolean {
  return !/\.(jar|rar|xml)$/i.test(runtimeName) || Object.hasOwn(subsystem ?? {}, 'ejb3');
}
