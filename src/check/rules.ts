const rule = (requirement: string, summary: string) => ({ requirement, summary });

/** What one packet can prove. */
const packetRules = {
  lastEntry: rule('rfc8754/2/last-entry', 'Last Entry lies outside the SRH'),
  segmentsLeft: rule('rfc8754/4.3.1.1/S11', 'Segments Left is above Last Entry + 1'),
  flags: rule('rfc8754/2/flags-zero', 'an unassigned SRH flag is set'),
  tlvBounds: rule('rfc8754/2.1/contained', 'a TLV runs past the end of the SRH'),
  pad1: rule('rfc8754/2.1.1/padN', 'Pad1 is used for more than one octet'),
  padN: rule('rfc8754/2.1.1/padding-zero', 'PadN is too long or not zero'),
  hmac: rule('rfc8754/2.1.2/format', 'the HMAC TLV is malformed'),
  payloadLength: rule('rfc8200/3/payload-length', 'Payload Length does not fit the packet'),
  nextHeader: rule('rfc8986/5.1/S04', 'Next Header does not name what follows'),
  hopByHop: rule('rfc8200/4.1/hop-by-hop-first', 'Hop-by-Hop Options is not the first header'),
  checksum: rule('rfc8200/8.1/final-destination', 'the checksum covers the wrong address'),
  implicitNull: rule('rfc3032/2.1/implicit-null', 'the Implicit NULL label is on the wire'),
  bottomOfStack: rule('rfc3032/2.1/bottom', 'the label stack has no bottom'),
  soundRefused: rule('rfc8986/4.1/S09', 'a sound SRH was refused'),
};

/** What two sightings of one packet can. */
const hopRules = {
  hopLimit: rule('rfc8986/4.1/S12', 'a segment was advanced and the hop limit was not lowered'),
  bindingHopLimit: rule('rfc8986/4.13/S12', 'a binding SID did not lower the hop limit'),
  labelBindingHopLimit: rule('rfc8986/4.15/S12', 'a binding SID pushed labels and did not lower the hop limit'),
  expired: rule('rfc8986/4.1/S06', 'a segment was advanced although the hop limit had run out'),
  malformedAccepted: rule('rfc8986/4.1/S10', 'a segment was advanced although Segments Left lay outside the list'),
  segmentsLeftStep: rule('rfc8986/4.1/S13', 'Segments Left did not fall by 1 at a segment'),
  destination: rule('rfc8986/4.1/S14', 'the destination is not the next segment'),
  immutable: rule('rfc8754/4.3.1/immutable', 'the SRH was changed en route'),
  headerOrder: rule('rfc8200/4/in-order', 'a later SRH was processed ahead of the first'),
  earlyPop: rule('rfc8986/4.16.1.2/S14.1', 'the SRH was removed by a node that may not remove it'),
  popNextHeader: rule('rfc8986/4.16.1.2/S14.2', 'the SRH was removed and Next Header was not updated'),
  popLength: rule('rfc8986/4.16.1.2/S14.3', 'the SRH was removed and Payload Length did not fall by its length'),
  noPop: rule('rfc8986/4.16.1.2/S14.4', 'a SID with the PSP flavour left the SRH in place'),
  insertionHopLimit: rule('insertion/3.1/forward', 'an SRH was inserted and the hop limit was not lowered'),
  bindingInsertionHopLimit: rule('insertion/2.1/S12', 'a binding SID inserted an SRH and did not lower the hop limit'),
  csidShift: rule('rfc9800/4.1.1/N05', 'the next CSID was not moved up to follow the block'),
  csidTail: rule('rfc9800/4.1.1/N06', 'the bits that a shift left behind are not zero'),
  csidHopLimit: rule('rfc9800/4.1.1/N07', 'a CSID was shifted and the hop limit was not lowered'),
  csidExpired: rule('rfc9800/4.1.1/N03', 'a CSID was shifted although the hop limit had run out'),
  csidPop: rule('rfc9800/4.1.7/PSP', 'the SRH was removed on a shift'),
  replacedCsid: rule('rfc9800/4.2.1/R20', 'the destination does not hold the next CSID and its index'),
  replacedHopLimit: rule('rfc9800/4.2.1/R19', 'a CSID was replaced and the hop limit was not lowered'),
  innerHopLimit: rule('rfc8986/5.1/S05', 'a packet was encapsulated and its hop limit or TTL was not lowered'),
  outerHopLimit: rule('rfc8986/5.1/S03', 'a packet was encapsulated with a hop limit of 0'),
  listOrder: rule('rfc8754/4.1/srh', 'the segment list does not have the first segment at its end'),
  congestionLost: rule('rfc6040/4.2/more-severe', 'a congestion mark was lost at decapsulation'),
  congestionIgnored: rule('rfc6040/4.2/drop', 'a packet without ECN was forwarded from under a congestion mark'),
  labelExpired: rule('rfc3032/2.4.2/expiry', 'a labelled packet was forwarded although its TTL had run out'),
  labelTtl: rule('rfc3032/2.4.2/outgoing', 'a label was swapped and its TTL was not lowered'),
  firstLabel: rule('rfc3032/2.4.3/first-label', "a label was pushed and the packet's own TTL was not lowered"),
  wrongLabel: rule('rfc8660/2.10.1/continue', 'a label was swapped for the wrong one'),
};

/** RFC 8986 gives each of these behaviours its own copy of the rule. */
export const lastSegmentRules = {
  'End.DX6': rule('rfc8986/4.4/S03', 'End.DX6 accepted a packet with segments left'),
  'End.DX4': rule('rfc8986/4.5/S03', 'End.DX4 accepted a packet with segments left'),
  'End.DT6': rule('rfc8986/4.6/S03', 'End.DT6 accepted a packet with segments left'),
  'End.DT4': rule('rfc8986/4.7/S03', 'End.DT4 accepted a packet with segments left'),
  'End.DT46': rule('rfc8986/4.8/S03', 'End.DT46 accepted a packet with segments left'),
  'End.DX2': rule('rfc8986/4.9/S03', 'End.DX2 accepted a packet with segments left'),
};

/** What one BGP or IS-IS message can. */
const messageRules = {
  attributeFlags: rule('rfc7606/3/c', 'a BGP attribute has the wrong Optional or Transitive bit'),
  attributeOverrun: rule('rfc7606/4/overrun', 'a BGP attribute runs past the end of the attributes'),
  updateLengths: rule('rfc7606/3/b', "an UPDATE's length fields overrun the message"),
  serviceLengths: rule('rfc9252/7/malformed', 'the lengths in an SRv6 Service TLV do not fit'),
  serviceReserved: rule('rfc9252/2/reserved', 'a reserved field or flag of an SRv6 Service TLV is not zero'),
  serviceStructure: rule('rfc9252/3.2.1/sum', "a service SID's structure does not add up"),
  serviceArgument: rule('rfc9252/3.2.1/argument', 'a service SID has an argument that its behaviour does not take'),
  transposedBits: rule('rfc9252/3.2.1/shifted-out', 'transposed bits were left in a service SID'),
  transposedOffset: rule('rfc9252/3.2.1/no-transposition', 'a service SID has a transposition offset and no length'),
  transposedVpn: rule('rfc9252/5/length', 'a VPN route transposes more bits than its label or function has'),
  transposedEvpn: rule('rfc9252/6/length', 'an EVPN route transposes more bits than its label or SID has'),
  transposedPlain: rule('rfc9252/7/no-label', 'a route without a label transposes bits'),
  policyLengths: rule('rfc9830/2.4/lengths', 'an SR Policy sub-TLV does not have the length of its format'),
  policyStructure: rule('rfc9830/2.4/structure', 'a SID structure in an SR Policy has more than 128 bits'),
  policyLabel: rule('rfc9830/2.4/binding-label', "an SR Policy's binding label is a reserved label"),
  linkStateLengths: rule('rfc9552/8.2.2/attribute-discard', 'the lengths in a BGP-LS attribute do not fit'),
  linkStateStructure: rule('rfc9514/8/sum', 'a SID structure in BGP-LS has more than 128 bits'),
  isisStructure: rule('rfc9352/9/structure', 'a SID in IS-IS has two structures, or one of more than 128 bits'),
  isisLocator: rule('rfc9352/7/in-locator', 'an End SID lies outside its locator, or a locator has two algorithms'),
  isisLocatorSize: rule('rfc9352/7/size', 'an SRv6 Locator TLV has a wrong size or length'),
  isisLocatorFlags: rule('rfc9352/7/reserved', 'an undefined flag of a locator or an End SID is set'),
  isisLinkFlags: rule('rfc9352/8/reserved', 'an undefined flag of an End.X SID is set'),
  isisPlace: rule('rfc9352/10/place', 'a behaviour is advertised in a sub-TLV that does not suit it'),
};

/** What `check` can prove, each with the requirement of the shipped suites that it cites. */
export const rules = { ...packetRules, ...hopRules, ...lastSegmentRules, ...messageRules };

export type RuleName = keyof typeof rules;

export interface Fault {
  readonly rule: RuleName;
  /** A function, since most faults of a large capture are only counted. */
  detail(): string;
}

/** Reports a fault of the packet or message at hand. */
export type Report = (rule: RuleName, detail: () => string) => void;
