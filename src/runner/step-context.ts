import type { DeviceConfig } from '../config/node-config.js';
import { LabError } from '../errors.js';
import type { Frame } from '../lab/lab.js';
import { directionOf, portForDirection, type Port } from '../lab/topology.js';
import { isMandatory } from '../results/levels.js';
import type { CaseResult, Failure, Hop, Requirement } from '../results/results.js';
import type { Case, Configuration } from '../suite/case.js';
import { mergeConfigurations } from '../suite/configuration.js';
import type { WrittenPacket } from '../suite/packet-schema.js';
import { buildProbe } from '../suite/probe.js';
import { declaredValues, labReferences, resolveReferences, type References } from '../suite/references.js';
import type { Device } from '../targets/target.js';
import type { CodePoints } from '../wire/code-point.js';
import type { Layer } from '../wire/header.js';
import { toWritten } from '../wire/notation.js';
import { decodePacket } from '../wire/packet.js';
import { crashCause } from './blame/crash.js';
import { deviceConfigs } from './device-config.js';
import { faultyDirections } from './faults/faulty-directions.js';
import { advertisedValues } from './isis/advertised.js';
import { formAdjacencies } from './isis/hosts.js';
import { withLearnedSids } from './isis/as-configured.js';
import { lastLivenessThrough } from './last-liveness.js';
import { learnValues } from './learn-values.js';
import { tagOf, testMarker } from './marker.js';
import type { Testbed } from './testbed.js';
import { Traffic } from './traffic.js';

/** More hops than this are in the capture only, but for as many again that show a failure. */
const MOST_HOPS_KEPT = 64;

/** A failure as a step reports it. */
export type Complaint = Omit<Failure, 'step' | 'requirements' | 'mismatches'> &
  Partial<Pick<Failure, 'mismatches'>> & { readonly covers?: readonly string[] };

/** One case while it runs: what steps act on, and where they leave their evidence. */
export class StepContext {
  readonly codePoints: CodePoints;
  readonly traffic: Traffic;
  readonly references: References;
  readonly evidence: Pick<CaseResult, 'failures' | 'hops' | 'configurations' | 'charts' | 'streams' | 'linkChanges'> = {
    failures: [],
    hops: [],
    configurations: {},
  };
  /** Run when the case ends, however it ends, the last one first. */
  readonly cleanups: (() => unknown)[] = [];
  readonly reconfigured = new Set<string>();
  readonly startTime: number;
  stepIndex = 0;
  inTwin = false;
  private configuration: Configuration = {};
  private readonly configs = new Map<string, DeviceConfig>();
  /** The SIDs and labels that devices chose as they were configured. */
  private readonly learned: References = new Map();
  private readonly tag: number;

  constructor(
    readonly testCase: Case,
    readonly testbed: Testbed,
    signal: AbortSignal,
    private readonly requirements: ReadonlyMap<string, Requirement> = new Map(),
  ) {
    this.codePoints = testCase.codePoints;
    this.tag = tagOf(testCase.id);
    this.references = labReferences(testCase.topology, testCase.codePoints);
    this.adoptMacs();
    this.traffic = new Traffic(
      testbed,
      this.tag,
      (node) => this.configs.get(node) as DeviceConfig,
      signal,
      testCase.codePoints,
    );
    for (const direction of faultyDirections(testCase)) this.traffic.tap.divert(this.port(direction));
    this.startTime = testbed.lab.tap.now();
  }

  /** Lays `more` over the configuration so far, applies it to the named routers, and waits until all forward. */
  async configure(more: Configuration, routers: readonly string[]): Promise<void> {
    for (const node of Object.keys(more)) if (this.configs.has(node)) this.reconfigured.add(node);
    this.configuration = mergeConfigurations(this.configuration, more);
    for (const node of routers) {
      const config = this.configuration[node] ?? {};
      const values = { ...declaredValues(config, this.codePoints), ...(await this.device(node).allocate?.(config)) };
      for (const [name, value] of Object.entries(values)) this.references.set(`${node}.${name}`, value);
    }
    const adopt = (values: References) =>
      values.forEach((value, name) => [this.learned, this.references].forEach((map) => map.set(name, value)));
    adopt(this.learned);
    await this.apply(routers);
    const misinformed = await this.traffic.findMacs();
    this.adoptMacs();
    if (misinformed.length > 0) await this.apply(misinformed.map(({ name }) => name));
    await formAdjacencies(this);
    await learnValues({
      devices: this.testbed.devices,
      configs: () => this.deviceConfigs(),
      advertised: (known) => advertisedValues(this, new Map([...this.learned, ...known])),
      learned: adopt,
      apply: (outdated) => this.apply(outdated),
    });
    await this.traffic.warmUp();
  }

  configOf(node: string): DeviceConfig | undefined {
    return this.configs.get(node);
  }

  /** The configuration with the SIDs that the device has chosen. */
  installedOn(node: string): DeviceConfig | undefined {
    const config = this.configs.get(node);
    return config && withLearnedSids(config, this.references);
  }

  isMandatory(requirement: string): boolean {
    return isMandatory(this.requirements.get(requirement)?.level);
  }

  device(node: string): Device {
    const device = this.testbed.devices.get(node);
    if (!device) throw new LabError(`${node} is not a router`);
    return device;
  }

  resolve<Data>(data: Data): Data {
    return resolveReferences(data, this.references);
  }

  /** The sending port of "dut -> dst". */
  port(direction: string): Port {
    return portForDirection(this.testCase.topology, direction) as Port;
  }

  /** The frame for a written packet, marked as packet `index` of this step. */
  probe(packet: WrittenPacket, from: Port, index = 0, filler = this.marker(index)): Buffer {
    return buildProbe(this.resolve(packet), from, filler, this.codePoints, this.testbed.macOf(from.peer));
  }

  marker(index: number): Buffer {
    return testMarker({ tag: this.tag, step: this.stepIndex, index });
  }

  /** The rules that a failure may break where its step names none. A twin says nothing on the refusal beside it. */
  get covers(): readonly string[] {
    return this.inTwin ? [] : this.testCase.covers;
  }

  /** Records a broken requirement: one of `covers`, or else one of the case's. */
  fail({ covers = this.covers, mismatches = [], ...complaint }: Complaint): void {
    const twin = this.inTwin && { twin: true, message: `in the working twin, ${complaint.message}` };
    const { node, crash } = complaint;
    const hops = this.evidence.hops.filter(({ step }) => step === this.stepIndex);
    const cause = crash && node !== undefined ? crashCause(node, hops, covers, this) : undefined;
    this.evidence.failures.push({
      ...complaint,
      ...twin,
      ...(cause && { causes: [cause] }),
      step: this.stepIndex,
      requirements: cause?.requirements ?? [...covers],
      mismatches,
      control: node === undefined ? undefined : lastLivenessThrough(node, this.traffic.captured),
    });
  }

  recordHop(
    { sender, bytes, time }: Frame,
    outcome: Hop['outcome'],
    layers?: readonly Layer[],
    isEvidence = false,
  ): void {
    const room = (isEvidence || outcome === 'mismatched' || outcome === 'unexpected' ? 2 : 1) * MOST_HOPS_KEPT;
    if (this.evidence.hops.length >= room) return;
    this.evidence.hops.push({
      step: this.stepIndex,
      ...(this.inTwin && { twin: true }),
      link: directionOf(sender),
      time: Math.round((time - this.startTime) * 1000) / 1000,
      outcome,
      layers: (layers ?? decodePacket(bytes, this.codePoints)).map(toWritten),
      bytes: bytes.toString('hex'),
    });
  }

  private adoptMacs(): void {
    this.testbed.ownMacs.forEach((mac, { node, name }) => {
      this.references.set(`${node.name}.mac.${name}`, mac);
      if (node.ports[0]?.name === name) this.references.set(`${node.name}.mac`, mac);
    });
  }

  private deviceConfigs(): Map<string, DeviceConfig> {
    const { topology, underlay } = this.testCase;
    return deviceConfigs(topology, this.resolve(this.configuration), underlay, this.testbed.macOf);
  }

  private async apply(routers: readonly string[]): Promise<void> {
    const configs = this.deviceConfigs();
    const outcomes = await Promise.allSettled(
      routers.map(async (node) => {
        const [device, again] = [this.device(node), this.configs.has(node)];
        const config = this.withAllocatedSids(configs.get(node) as DeviceConfig);
        this.configs.set(node, config);
        const given = this.traffic.tap.withDecoys(config);
        return again && device.update
          ? device.update(given, this.codePoints)
          : device.configure(given, this.codePoints);
      }),
    );
    outcomes.forEach((outcome, index) => {
      if (outcome.status === 'rejected') throw outcome.reason;
      this.evidence.configurations[routers[index] as string] = outcome.value;
    });
  }

  private withAllocatedSids(config: DeviceConfig): DeviceConfig {
    const sids = Object.entries(config.sids ?? {}).map(([name, sid]) => [
      name,
      { ...sid, sid: this.resolve(`$${config.name}.${name}`) },
    ]);
    return config.sids ? { ...config, sids: Object.fromEntries(sids) } : config;
  }
}
