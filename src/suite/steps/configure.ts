import { mapping, type Static } from '../../input/schema.js';
import { configurationSchema } from '../configuration.js';
import type { StepFormat } from '../step-format.js';

const schema = () => mapping({ configure: configurationSchema() });

export type ConfigureStep = Static<ReturnType<typeof schema>>;

/** Changes the configuration of the named routers, in place where their target can. */
export const configureFormat: StepFormat<ConfigureStep> = {
  schema,
  configures: (step) => step.configure,
  assertsNothing: true,
};
