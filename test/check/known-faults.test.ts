import { expect, test } from 'vitest';
import { runAndCheck } from '../support/checked-runs.js';
import { catalog, knownFaults } from '../support/known-faults.js';

/** What check cites on the captures of each seeded fault that packets prove. docs/captures.md names the other kinds. */
const PROVEN = {
  'the hop limit is neither checked nor lowered': 'rfc8986/4.1/S12',
  'Segments Left is not checked': 'rfc8986/4.1/S10',
  'the check of Segments Left refuses a reduced SRH': 'rfc8986/4.1/S09',
  'the head-end always writes Last Entry 0': 'rfc8754/4.3.1.1/S11',
  'the outer Payload Length misses the inner header': 'rfc8200/3/payload-length',
  'Next Header is 43 with no SRH after it': 'rfc8986/5.1/S04',
  'the segment list alone is written backwards': 'rfc8754/4.1/srh',
  'the checksum is made for the current destination': 'rfc8200/8.1/final-destination',
  'Pad1 is written as three octets': 'rfc8986/5.1/S04',
};

test.each(Object.entries(knownFaults))('%s', async (name, { fault, caughtBy }) => {
  const cases = catalog.cases.filter(({ id }) => caughtBy.includes(id));
  const alarms = (await runAndCheck(cases, catalog.requirements, fault)).flatMap((checked) => checked.alarms);
  expect(alarms).toEqual(PROVEN[name] ? expect.arrayContaining([PROVEN[name]]) : []);
});
