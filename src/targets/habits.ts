/** Where a device's SIDs may lie (RFC 8986 section 3.1). */
export interface SidSpace {
  readonly block: string;
  readonly nodeLength: number;
  readonly functionLength: number;
  /** Its one locator, if it cannot be given another. */
  readonly locator?: string;
  readonly functions?: Range;
}

export interface Range {
  readonly first: number;
  readonly last: number;
}

/** What a conforming device may insist on, and a case is rewritten for where its rule allows. */
export interface Habits {
  readonly mtu?: number;
  /** Its one model, if that is not the uniform one. */
  readonly ttlModel?: 'shortPipe';
  readonly sids?: SidSpace;
  readonly labels?: Range;
  /** It picks the values as it is configured, and `Device.learn` tells them. */
  readonly choosesSids?: boolean;
  readonly choosesLabels?: boolean;
}
