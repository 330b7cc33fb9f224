// The stored forms. A released field keeps its name and meaning; see docs/state.md.
import type { Module, ReleaseReport } from '../api/index.js';

export interface ModuleLabel {
  id: string;
  type: string;
  target: string;
}

/** One journalled change. */
export interface Step {
  module: ModuleLabel;
  summary: string;
  key?: string;
  undo?: unknown;
  irreversible?: string;
  /** The SHA-256 of each stored archive that the undo may need. */
  archives?: string[];
  /** The run found this in place; only `undeploy` acts on it. */
  adopted?: boolean;
  /** Instead of `undo`: the target took hold of a shared change, and held this layer before. */
  hold?: { share: string; before: number };
}

/** Who started a run, and from where. */
export type Origin = Pick<ReleaseReport, 'time' | 'actor' | 'commit' | 'run' | 'deployId'>;

export interface ProviderChoice {
  provider?: string;
  providerOptions: Record<string, string>;
}

/** The journal's head. While it exists, its run is under way or was interrupted. */
export interface Run extends Origin, ProviderChoice {
  number: number;
  command: 'deploy' | 'rollback' | 'undeploy';
  version?: string;
  previousVersion?: string;
  sha256?: string;
  restores?: number;
  /** It deploys the live release again, to mend drift. */
  repairs?: boolean;
  /** For a run that undoes earlier runs rather than applying an EAR: their numbers, oldest first. */
  undoes?: number[];
  purge?: boolean;
  /** It failed with `rollback-on-failure` off, so the next deploy carries on from it. */
  leftInPlace?: boolean;
}

/** What a run set out to deploy: with its EAR, enough to compare it with the targets or apply it again. */
export interface Release extends ProviderChoice {
  url?: string;
  modules: Module[];
  labels: ModuleLabel[];
  vars: Record<string, string>;
  secrets: Record<string, string>;
  uses: string[];
  memos: string[];
  /** What worked before the run. */
  witnesses: { module: ModuleLabel; witness: unknown }[];
}

export interface HistoryEntry extends Omit<ReleaseReport, 'live' | 'target'> {
  previousVersion?: string;
  repairs?: boolean;
  /** Present when the release and its EAR are stored: the archives that it needs. */
  archives?: string[];
}

/** A run that is no longer a release to go back to, but has steps that `undeploy` still needs. */
export interface Remains {
  number: number;
  keys: string[];
  archives: string[];
}

export interface History extends Partial<ProviderChoice> {
  /** Oldest first. */
  entries: HistoryEntry[];
  /** The releases whose changes are in force, oldest first. The last is live. */
  line: number[];
  remains: Remains[];
}
