import { describeConformance } from '../../conformance/suite.js';
import { startStandIn } from './stand-in/stand-in.js';

describeConformance(
  'weblogic on a stand-in for a cluster of two',
  async () => {
    const domain = await startStandIn({ clusters: { web: ['web-1', 'web-2'] } });
    return {
      options: { ...domain.options, 'provider-options': { targets: 'web' } },
      httpUrls: [domain.httpUrl('web-1'), domain.httpUrl('web-2')],
      stop: domain.stop,
    };
  },
  // The stand-in runs no Java.
  { refuses: ['punctuation-in-application-name', 'expression-in-resource-names'], withoutExample: true },
);
