import type { Step } from '../../suite/case.js';
import type { ConfigureStep } from '../../suite/steps/configure.js';
import type { StepContext } from '../step-context.js';

export function runConfigure({ body }: Step<ConfigureStep>, run: StepContext): Promise<void> {
  return run.configure(body.configure, Object.keys(body.configure));
}
