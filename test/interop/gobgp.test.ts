import { expect, onTestFinished, test } from 'vitest';
import { requireTool } from '../../src/lab/guest/cache.js';
import { netnsRuntime } from '../../src/lab/netns.js';
import { packagePath } from '../../src/package-root.js';
import { StepContext } from '../../src/runner/step-context.js';
import { stepRunners } from '../../src/runner/steps/index.js';
import { Testbed } from '../../src/runner/testbed.js';
import { gobgpTarget } from '../../src/targets/gobgp/target.js';
import { parseIpv6 } from '../../src/wire/address.js';
import { hopspecRun, verdictsOf } from '../support/cli.js';
import { suiteFile } from '../support/scratch.js';
import { loadCatalog } from '../support/with-defaults.js';

const SAMPLE = ['whole-loop', 'policy-nrp', 'rfc4456', 'rfc9252/propagation', 'rfc9552/propagation'];

test('GoBGP has the verdicts of its baseline, and the whole loop runs through it', async () => {
  const baseline = packagePath('reports', 'gobgp.yaml');
  const { exitCode, stdout, results } = await hopspecRun([
    ...(process.env.HOPSPEC_EVERYTHING ? ['--tag', 'control-plane'] : ['--id', SAMPLE.join()]),
    '--target',
    'gobgp',
    '--baseline',
    baseline,
  ]);
  expect(exitCode, stdout).toBe(0);
  expect(results.baseline.changes.filter(({ kind }) => kind !== 'accepted')).toEqual([]);
  expect(verdictsOf(results)).toMatchObject({
    'whole-loop/reflected/next-csid': 'pass',
    'policy-nrp/nrp/reflected': 'pass',
  });
  // It drops the TLV with the C flag, and that is what the case blames.
  expect(results.cases.find(({ id }) => id === 'whole-loop/reflected/g-srv6').failures).toMatchObject([
    { node: 'reflector', requirements: ['rfc9552/5.1/unknown'] },
  ]);
});

/** Runs steps against a GoBGP that has been given these commands, and returns its command line. */
async function gobgpAfter(commands, steps) {
  const [testCase] = loadCatalog([
    suiteFile(`suite: gobgp
lab: peers
configure:
  dut:
    speaker: { as: 65000, routerId: 192.0.2.1, neighbors: { first: { families: [ipv6-vpn, ipv6-policy, link-state, evpn] } } }
cases:
  - { id: one, title: One, covers: [rfc9552/5.2/family], steps: ${JSON.stringify(steps)} }`),
  ]).cases;
  const { signal } = new AbortController();
  const testbed = await Testbed.build(testCase.topology, netnsRuntime, () => gobgpTarget, signal);
  onTestFinished(() => testbed.close());
  const gobgp = async (command) => {
    const { exitCode, stdout, stderr } = await testbed.lab
      .node('dut')
      .exec([requireTool('gobgp'), ...command.split(/\s+/)]);
    expect(exitCode, stdout + stderr).toBe(0);
    return stdout;
  };
  const run = new StepContext(testCase, testbed, signal);
  await run.configure(testCase.configure, ['dut']);
  for (const command of commands) await gobgp(`global rib add -a ${command}`);
  for (const step of testCase.steps) await stepRunners[step.kind](step, run);
  expect(
    run.evidence.failures.map(({ message, mismatches, actual }) => JSON.stringify([message, mismatches, actual])),
  ).toEqual([]);
  return gobgp;
}

const node = (id) => [{ as: 65001 }, { bgpLsId: 0 }, { igpRouterId: `00000000000${id}` }];
const structure = { structure: { block: 32, node: 16, function: 16, argument: 64 } };
const routes = {
  node: [
    { protocol: 'isis2', instance: 7, descriptors: [{ localNode: node(1) }] },
    [{ nodeName: 'r1' }, { srAlgorithms: [0, 1] }],
  ],
  link: [
    {
      protocol: 'isis2',
      instance: 7,
      descriptors: [{ localNode: node(1) }, { remoteNode: node(2) }, { linkIds: { local: 1, remote: 2 } }],
    },
    [
      { teMetric: 50 },
      { igpMetric: { wide: 10 } },
      { endX: { behavior: 'End.X+NEXT-CSID', sid: '2001:db8:2:e000::', tlvs: [structure] } },
    ],
  ],
  ipv6Prefix: [
    { protocol: 'isis2', instance: 7, descriptors: [{ localNode: node(1) }, { prefix: '2001:db8:2::/48' }] },
    [],
  ],
};

test('we read the routes that GoBGP originates', async () => {
  const local = 'bgp protocol 2 identifier 7 local-asn 65001 local-bgp-ls-id 0 local-igp-router-id 0000.0000.0001';
  const lengths =
    'srv6-flags 0 srv6-algo 0 srv6-structure-lb 32 srv6-structure-ln 16 srv6-structure-fun 16 srv6-structure-arg 64';
  const heard = (family, announced, ...attributes) => ({
    link: 'dut -> first',
    family,
    announced,
    ...(attributes.length > 0 && { attributes }),
  });
  const linkState = (nlri, tlvs) =>
    heard('link-state', nlri, ...(tlvs.length > 0 ? [{ linkState: { including: tlvs } }] : []));
  await gobgpAfter(
    [
      `ls node ${local} node-name r1 sr-algorithm 0 1`,
      `ls link ${local} remote-asn 65001 remote-bgp-ls-id 0 remote-igp-router-id 0000.0000.0002 link-local-id 1 link-remote-id 2
       srv6-endpoint-behavior 52 srv6-sids 2001:db8:2:e000:: srv6-weight 0 ${lengths} te-default-metric 50 metric 10`,
      `ls prefixv6 ${local} ip-reachability-info 2001:db8:2::/48`,
      `ls srv6sid ${local} sids 2001:db8:2:1:: multi-topology-id 2 srv6-endpoint-behavior 30 ${lengths}`,
      'vpnv6 2001:db8:e::/48 label 1000 rd 65000:1 rt 192.0.2.1:7 color 100 nexthop 2001:db8::5',
      'evpn macadv 02:00:00:00:00:09 203.0.113.9 etag 5 label 48 rd 65000:2',
    ],
    [
      {
        observe: [
          ...Object.entries(routes).map(([kind, [nlri, tlvs]]) => linkState({ [kind]: nlri }, tlvs)),
          linkState(
            { srv6Sid: { descriptors: { including: [{ sid: '2001:db8:2:1::' }, { topologies: [{ id: 2 }] }] } } },
            [{ endpointBehavior: { behavior: 'End+USP+USD' } }, structure],
          ),
          heard(
            'ipv6-vpn',
            { label: 1000, rd: '65000:1', prefix: '2001:db8:e::/48' },
            { extendedCommunities: { including: [{ routeTarget: '192.0.2.1:7' }, { color: { value: 100 } }] } },
          ),
          heard('evpn', { macIp: { rd: '65000:2', tag: 5, mac: '020000000009', address: '203.0.113.9', label: 48 } }),
        ],
      },
    ],
  );
});

test('GoBGP shows the values that we meant', async () => {
  const send = (family, nlri, ...attributes) => ({ from: 'first', update: { family, announce: [nlri], attributes } });
  const sid = {
    sid: '2001:db8:f:5::',
    behavior: 'End.DT6',
    tlvs: [{ structure: { block: 48, node: 16, function: 16, transposedLength: 16, transposedOffset: 64 } }],
  };
  const gobgp = await gobgpAfter(
    [],
    [
      ...['node', 'link'].map((kind) =>
        send('link-state', { [kind]: routes[kind][0] }, { linkState: routes[kind][1] }),
      ),
      send(
        'ipv6-vpn',
        { label: 1000, rd: '65000:1', prefix: '2001:db8:e::/48' },
        { prefixSid: [{ l3Service: { tlvs: [{ sid }] } }] },
      ),
    ],
  );
  // Its command line cannot show SR Policies; the suites check those by what it parses and writes again.
  const shown = async (family, type) =>
    Object.values(JSON.parse(await gobgp(`global rib -a ${family} -j`))).map(([{ nlri, attrs }]) => [
      nlri,
      attrs.find((each) => each.type === type),
    ]);
  const endX = {
    endpoint_behavior: 52,
    sids: ['2001:db8:2:e000::'],
    sid_structure: { local_block: 32, local_node: 16, local_func: 16, local_arg: 64 },
  };
  expect(await shown('ls', 29)).toMatchObject([
    [
      { nlri: expect.stringContaining('LOCAL_NODE: 0000.0000.0001 REMOTE_NODE: 0000.0000.0002 LINK: 1->2 ISIS-L2:7') },
      { link: { default_te_metric: 50, igp_metric: 10, srv6_end_x_sid: endX } },
    ],
    [{ nlri: expect.stringContaining('AS:65001 BGP-LS ID:0 0000.0000.0001 ISIS-L2:7') }, { node: { name: 'r1' } }],
  ]);
  const lengths = {
    locator_block_length: 48,
    locator_node_length: 16,
    function_length: 16,
    transposition_length: 16,
    transposition_offset: 64,
  };
  const information = { sid: parseIpv6(sid.sid).toString('base64'), endpoint_behavior: 18, sub_sub_tlvs: [lengths] };
  expect(await shown('vpnv6', 40)).toMatchObject([
    [
      { prefix: '2001:db8:e::/48', labels: [1000], rd: { admin: 65000, assigned: 1 } },
      { TLVs: [{ type: 5, SubTLVs: [information] }] },
    ],
  ]);
});
