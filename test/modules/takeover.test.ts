import { openEar } from '../../src/ear/ear.js';
import { deploymentToTakeOver } from '../../src/modules/takeover.js';
import { tempFile } from '../support/folders.js';
import { smallEar, zipOf } from '../support/small-ear.js';

const REFUSED = 'unclear-replacement';
/** Each would answer at /shop on an empty server. */
const ARCHIVES = { 'shop.ear': smallEar(), 'shop.war': zipOf({ 'WEB-INF/web.xml': '<web-app/>' }) };

test.each([
  ['shop.ear', { 'store.ear': ['/shop'] }, undefined, 'store.ear'],
  ['shop.ear', { 'store.ear': ['/shop', '/admin'] }, undefined, REFUSED],
  ['shop.ear', { 'store.ear': ['/shop', '/admin'] }, 'sto?e*', 'store.ear'],
  ['shop.ear', { 'store.ear': ['/store'] }, undefined, undefined],
  ['shop.ear', { 'shop-1.0.ear': ['/old'] }, undefined, 'shop-1.0.ear'],
  ['shop.ear', { 'shop-1.0.ear': ['/old'] }, 'none', undefined],
  ['shop.ear', { 'shop-1.0.ear': ['/a'], 'shop-1.1.ear': ['/b'] }, undefined, REFUSED],
  ['shop.ear', { 'shop-2.ear': ['/tenant'] }, undefined, REFUSED],
  ['shop.ear', { shop: [] }, undefined, 'shop'],
  ['shop.ear', { shop: ['/'] }, undefined, REFUSED],
  ['shop.war', { shop: ['/'] }, undefined, 'shop'],
  ['shop.war', { shop: ['/a', '/b'] }, undefined, REFUSED],
  ['shop.war', { 'Store from shop-1.0.war': ['/store'] }, undefined, 'Store'],
  ['shop.war', { 'Store from shop.war': ['/store'] }, undefined, 'Store'],
  ['shop.war', { 'Store from shop-1.0.ear': ['/store'] }, undefined, undefined],
  ['shop.war', { 'A from shop.war': ['/a'], 'B from shop.war': ['/b'] }, undefined, REFUSED],
  ['shop.ear', { 'store-1.0 from store-1.0.ear': ['/store'] }, 'store-*.ear', 'store-1.0'],
])('%s beside %j, with replaces %s, gives %s', async (fileName, others, replaces, expected) => {
  const deployed = Object.entries(others).map(([names, contextRoots]) => {
    const [name, archive] = names.split(' from ');
    return { name, archive, contextRoots, enabled: true };
  });
  const server = { vendor: 'liberty', deployments: async () => deployed };
  const ear = await openEar(tempFile(fileName, ARCHIVES[fileName]));
  try {
    const choice = deploymentToTakeOver(server as never, ear, {
      appName: 'shop',
      replaces,
      isDeployed: false,
    });
    expect(await choice.catch(({ code }) => code)).toBe(expected);
  } finally {
    await ear.close();
  }
});
