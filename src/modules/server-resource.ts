import type {
  Change,
  FieldSpec,
  Leftover,
  PlanContext,
  Resources,
  Server,
  UndoContext,
} from '../api/index.js';
import { serverIdentity } from '../support/server-url.js';

export const TARGET_URL: FieldSpec = {
  name: 'targetUrl',
  type: 'serverUrl',
  required: true,
  positional: true,
  description: "The server's management endpoint. May be left to the option url.",
};

/** One sort of resource that providers manage, such as datasources. */
export interface ResourceSort<Spec, Live = unknown> {
  /** Stored in undo records, and shown in messages. */
  readonly label: string;
  nameOf(spec: Spec): string;
  of(server: Server): Resources<Spec, Live>;
  /** What `undeploy` does with a resource that was there before the first release changed it. */
  readonly whenNotOurs: 'keep' | 'restore' | 'remove';
}

export interface ResourceRecord<Spec = unknown, Live = unknown> {
  sort: string;
  url: string;
  spec: Spec;
  /** Absent when the run created the resource. */
  before?: Live;
}

export interface ResourcePlan<Spec, Live> {
  key: string;
  live: Live | undefined;
  /** None or one. */
  changes: Change<ResourceRecord<Spec, Live>>[];
}

export function resourceKey(label: string, url: string, name: string): string {
  return JSON.stringify([label, serverIdentity(url), name]);
}

/** Compares one resource with the live server, and gives the change that would create or update it. */
export async function planResource<Spec, Live>(
  sort: ResourceSort<Spec, Live>,
  url: string,
  spec: Spec,
  context: PlanContext,
  previous?: Spec,
): Promise<ResourcePlan<Spec, Live>> {
  const resources = sort.of(await context.session.server(url));
  const key = resourceKey(sort.label, url, sort.nameOf(spec));
  const live = await resources.inspect(spec);
  const assessment = await resources.assess(spec, live, context, previous);
  if (live !== undefined && assessment.differences.length === 0) return { key, live, changes: [] };

  const undo = { sort: sort.label, url, spec, before: live };
  const change: Change<ResourceRecord<Spec, Live>> = {
    ...assessment,
    summary: `${live === undefined ? 'create' : 'update'} ${sort.label} ${sort.nameOf(spec)}`,
    key,
    undo,
    async apply(applying) {
      if (live === undefined) return resources.create(spec, context);
      const before = (await resources.preserve?.(spec, live, previous)) ?? live;
      if (before !== live) await applying.record({ ...undo, before });
      return resources.update(spec, before, context);
    },
  };
  return { key, live, changes: [change] };
}

export async function reachServer(record: { url: string }, { session }: UndoContext): Promise<void> {
  await session.server(record.url);
}

export async function undoResource<Spec, Live>(
  sort: ResourceSort<Spec, Live>,
  { url, spec, before }: ResourceRecord<Spec, Live>,
  context: UndoContext,
): Promise<Leftover[]> {
  const name = sort.nameOf(spec);
  const kept = (reason: string): Leftover[] => [
    { message: `The ${sort.label} ${name} stays: ${reason}.`, harmless: true },
  ];
  const whenNotOurs = context.purpose === 'undeploy' ? sort.whenNotOurs : 'restore';
  if (before !== undefined && whenNotOurs === 'keep') return kept('it was there before the first release');

  const server = await context.session.server(url);
  await server.settle();
  if (before !== undefined && whenNotOurs === 'restore') return sort.of(server).restore(spec, before);

  const user = await context.usedBy(resourceKey(sort.label, url, name));
  if (user !== undefined) return kept(`the application ${user} still uses it`);
  return sort.of(server).remove(spec, { purge: context.purge });
}
