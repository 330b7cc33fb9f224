import type { Options } from './table.js';

export interface FleetTarget {
  name: string;
  options: Options;
}
