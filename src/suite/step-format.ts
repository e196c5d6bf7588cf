import type { Path } from '../input/outline.js';
import type { TSchema } from '../input/schema.js';
import type { Topology } from '../lab/topology.js';
import type { CodePoints } from '../wire/code-point.js';
import type { Configuration } from './case.js';

export interface StepCheck {
  readonly topology: Topology;
  readonly codePoints: CodePoints;
  /** Replaces references by the values that the case declares. `$saved` values stay as they are. */
  resolve<Data>(data: Data): Data;
  /** Runs `check`, and turns what it throws into a problem at `path` inside the step. */
  at(path: Path, check: () => void): void;
}

/** One kind of step as a suite writes it. Its runner is in the table of src/runner/steps. */
export interface StepFormat<Body = never> {
  schema(): TSchema;
  /** Finds what the schema cannot, before any lab starts. */
  check?(body: Body, context: StepCheck): void;
  /** By router: the features that the step needs. */
  needs?(body: Body): Readonly<Record<string, readonly string[]>>;
  /** Configuration that the step adds. */
  configures?(body: Body): Configuration;
  /** It only prepares: a case needs at least one step that can fail. */
  readonly assertsNothing?: boolean;
  /** It checks too little to be a case's own step. */
  readonly onlyInTwins?: boolean;
}
