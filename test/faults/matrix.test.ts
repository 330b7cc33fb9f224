// Each fault at each changing request of the example's upgrade. See docs/testing.md.
import { createHash } from 'node:crypto';
import { buildOrders } from '../../scripts/lib/orders.mjs';
import { expectStatus } from '../support/stack.js';
import { startRig } from './rig.js';

const FAULTS = ['error', 'drop-request', 'drop-reply', 'kill'];
const { FAULT_SAMPLE = '12', FAULT_SEED = '1' } = process.env;

// The cases are the requests that a clean upgrade makes, so it has to run before they can be declared.
const rig = await startRig();
const upgrade = ['deploy', await buildOrders(2)];
const requests = [];
const states = { old: await rig.snapshot() };
expectStatus(await rig.watch(upgrade, (name) => void requests.push(name)), 'deployed');
states.new = await rig.snapshot();
expectStatus(await rig.earDeploy('rollback'), 'restored');

const tally = Object.fromEntries(FAULTS.map((fault) => [fault, { old: 0, new: 0 }]));
afterAll(async () => {
  await rig.stop();
  const counts = FAULTS.map((fault) => `${fault}: ${tally[fault].old} old, ${tally[fault].new} new`);
  process.stderr.write(`Fault matrix of ${requests.length} requests. ${counts.join('; ')}\n`);
});

/** A seeded sample that takes from each pair of server and fault in turn. */
function sampleOf(cases) {
  const rank = ({ fault, request }) =>
    createHash('sha256')
      .update(FAULT_SEED + fault + request)
      .digest('hex');
  const shuffled = cases.toSorted((a, b) => rank(a).localeCompare(rank(b)));
  const pairOf = ({ fault, request }) => fault + request.split(':')[0];
  const turnOf = (one) => shuffled.filter((other) => pairOf(other) === pairOf(one)).indexOf(one);
  return shuffled.toSorted((a, b) => turnOf(a) - turnOf(b)).slice(0, Number(FAULT_SAMPLE));
}

const liveVersion = async () =>
  (await rig.earDeploy('history')).report.releases.find(({ live }) => live).version;

async function upgradeWith(fault, request) {
  let met = false;
  const result = await rig.watch(upgrade, async (name, kill) => {
    if (name !== request) return undefined;
    met = true;
    if (fault !== 'kill') return fault;
    // The server still gets the request, and carries it out with nobody waiting.
    await kill();
  });
  if (!met) throw new Error(`The upgrade never sent "${request}":\n${result.log}`);
  return result;
}

test('the upgrade changes all three servers, and its rollback restores them', async () => {
  expect(new Set(requests.map((request) => request.split(':')[0]))).toEqual(
    new Set(['wildfly', 'postgres', 'ldap']),
  );
  expect([states.old.serving, states.new.serving]).toEqual(['release 1 in EUR', 'release 2 in CHF']);
  expect(await rig.snapshot()).toEqual(states.old);
});

const cases = requests.flatMap((request) => FAULTS.map((fault) => ({ fault, request })));

describe('the upgrade ends in the old state or the new one, and says which', () => {
  afterEach(async () => {
    if ((await liveVersion()) !== '1.0') expectStatus(await rig.earDeploy('rollback'), 'restored');
  });

  test.each((FAULT_SAMPLE === 'all' ? cases : sampleOf(cases)).map(Object.values))(
    'after %s at %s',
    async (fault, request) => {
      const first = await upgradeWith(fault, request);
      const needsRecovery = fault === 'kill' || first.report.status === 'incomplete';
      const last = needsRecovery ? await rig.earDeploy('recover') : first;

      const claimed = last.report.status === 'deployed' ? 'new' : 'old';
      if (claimed === 'old') expectStatus(last, needsRecovery ? 'restored' : 'rolled-back');
      expect(await rig.snapshot()).toEqual(states[claimed]);
      expect(await liveVersion()).toBe(claimed === 'new' ? '2.0' : '1.0');
      tally[fault][claimed]++;
    },
  );
});

test('after all that, the upgrade goes through and the order is still on the queue', async () => {
  expectStatus(await rig.earDeploy(...upgrade), 'deployed');

  expect(await rig.snapshot()).toEqual(states.new);
  expect(await rig.shop.ship()).toEqual(['1']);
});
