import type { Measured } from '../config/control-plane/index.js';
import type { Fields } from '../wire/field.js';

const ONE_WAY = ['delay', 'delayRange', 'delayVariation', 'loss'];
const ROUND_TRIP = ['roundTripDelay', 'roundTripDelayRange', 'roundTripVariation', 'roundTripLoss'];

/** `anomalousLoss` sets the A bit of the loss apart from those of the delays. */
export type Metrics = Measured & { readonly anomalousLoss?: boolean };

export interface PolicyMetrics {
  readonly oneWay?: Metrics;
  readonly roundTrip?: Metrics;
}

/** The TLVs of RFC 8571, or their round-trip forms, for the values that are given. */
export function metricTlvs(measured: Metrics = {}, roundTrip = false): Fields[] {
  const { delay, least, greatest, variation, loss, residual, available, utilized } = measured;
  const anomalous = Number(measured.anomalous ?? false);
  const values = [
    delay === undefined ? undefined : { anomalous, delay },
    least === undefined ? undefined : { anomalous, least, greatest: greatest ?? least },
    variation === undefined ? undefined : { variation },
    loss === undefined ? undefined : { anomalous: Number(measured.anomalousLoss ?? anomalous), loss },
  ];
  return present({
    ...Object.fromEntries((roundTrip ? ROUND_TRIP : ONE_WAY).map((name, index) => [name, values[index]])),
    residualBandwidth: residual,
    availableBandwidth: available,
    utilizedBandwidth: utilized,
  });
}

/** A TLV for each value that is there. */
export function present(values: Fields): Fields[] {
  return Object.entries(values).flatMap(([name, value]) => (value === undefined ? [] : [{ [name]: value }]));
}
