import { expect, test } from 'vitest';
import { hopspec } from '../support/cli.js';
import { scratch } from '../support/scratch.js';

const project = () =>
  scratch({
    'requirements.yaml': `
spec: acme
title: Acme
kind: draft
partial: Section 3 is left out.
sections:
  - section: "1"
    title: Edge
    requirements:
      drop: { level: MUST, text: The edge drops it. }
      log: { level: SHOULD, text: The edge logs it., untestable: A log is no packet. }
      lan: { level: statement, text: A LAN is an edge., untested: No lab has a LAN. }
      gap: { level: MAY, text: The edge may count. }
  - { section: "2", title: Core, requirements: { other: { level: MUST, text: The core forwards. } } }`,
    'suite.yaml': `
suite: edge
lab: line
cases:
  - id: drops
    title: Drops
    covers: [acme/1/drop, rfc8986/4.1/S12]
    steps: [{ from: src, send: [{ ipv6: { dst: $dst.address } }, { udp: {} }], expect: [] }]`,
  });

test('coverage --spec shows each rule with its text and cases, and counts drafts apart', async () => {
  const { stdout } = await hopspec(['coverage', project(), '--spec', 'acme/1,RFC 8986 section 4.1/S12']);
  expect(stdout.replace(/(?<=\S) +/g, ' ')).toBe(`rfc8986: SRv6 Network Programming
  rfc8986/4.1/S12 pseudocode 1 case
    End lowers the hop limit by 1.
      edge/drops
  1 covered, 0 not tested yet, 0 untestable, 0 not covered

acme: Acme
  Listed in part. Section 3 is left out.
  acme/1/drop MUST 1 case
    The edge drops it.
      edge/drops
  acme/1/log SHOULD untestable: A log is no packet.
    The edge logs it.
  acme/1/lan statement not tested yet: No lab has a LAN.
    A LAN is an edge.
  acme/1/gap MAY NOT COVERED
    The edge may count.
  1 covered, 1 not tested yet, 1 untestable, 1 not covered (listed in part)

Standards (1 rule): 1 covered, 0 not tested yet, 0 untestable, 0 not covered
Drafts and papers (4 rules; 1 of 1 listed in part): 1 covered, 1 not tested yet, 1 untestable, 1 not covered`);
});
