import type { Measurement } from '../config/control-plane/index.js';
import type { Metrics, PolicyMetrics } from './metrics.js';

/** RFC 8570 sections 4.1 and 4.4 */
const [LONGEST_DELAY, GREATEST_LOSS, PERCENT_A_STEP] = [2 ** 24 - 1, 2 ** 24 - 2, 0.000003];

/** The answer to one probe. Delays are in microseconds. */
export interface Answer {
  readonly sequence: number;
  /** How many probes of this measurement the reflector had seen before. */
  readonly reflected: number;
  readonly oneWay: number;
  readonly roundTrip: number;
}

/** Only an answer tells how many probes arrived, so the one-way loss counts those up to the last one answered. */
export function metricsOf(answers: readonly Answer[], { probes, anomalousAbove = {} }: Measurement): PolicyMetrics {
  const all = (key: keyof Answer) => answers.map((answer) => answer[key]);
  const arrived = (Math.max(...all('reflected')) + 1) / (Math.max(...all('sequence')) + 1);
  return {
    oneWay: answers.length > 0 ? summary(all('oneWay'), arrived, anomalousAbove.delay, anomalousAbove.loss) : {},
    roundTrip: summary(
      all('roundTrip'),
      answers.length / probes,
      anomalousAbove.roundTripDelay,
      anomalousAbove.roundTripLoss,
    ),
  };
}

function summary(delays: readonly number[], arrived: number, delayLimit = Infinity, lossLimit = Infinity): Metrics {
  const percent = 100 * (1 - arrived);
  const loss = { loss: fitted(percent / PERCENT_A_STEP, GREATEST_LOSS), anomalousLoss: percent > lossLimit };
  if (delays.length === 0) return loss;
  const least = Math.min(...delays);
  const average = delays.reduce((sum, delay) => sum + delay) / delays.length;
  return {
    ...loss,
    delay: fitted(average),
    least: fitted(least),
    greatest: fitted(Math.max(...delays)),
    // Zero would mean "not measured" (RFC 8570 section 4.3).
    variation: Math.max(1, fitted(average - least)),
    anomalous: average > delayLimit,
  };
}

function fitted(value: number, most = LONGEST_DELAY): number {
  return Math.min(most, Math.max(0, Math.round(value)));
}
