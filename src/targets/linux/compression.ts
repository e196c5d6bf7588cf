import type { CompressedSid } from '../../config/compression/index.js';
import type { LinuxMapping } from './mapping.js';

const ON_END_AND_END_X = 'seg6local takes the NEXT-CSID flavour on End and End.X only';
/** These shift nothing: uDT4, uDT6 and uDT46 are the plain behaviours on a shorter prefix. */
const LAST_IN_A_CONTAINER = ['End.DT4', 'End.DT6', 'End.DT46'];

export const compressionMapping: LinuxMapping = {
  flavors: {
    'NEXT-CSID': ({ behavior, blockLength, prefixLength }: Required<CompressedSid>) =>
      LAST_IN_A_CONTAINER.includes(behavior)
        ? undefined
        : { name: 'next-csid', parameters: `lblen ${blockLength} nflen ${prefixLength - blockLength}` },
  },
  features: {
    'End+NEXT-CSID': '6.1',
    'End.blockLength': '6.1',
    'End.X+NEXT-CSID': '6.6',
    'End.X.blockLength': '6.6',
    ...Object.fromEntries(
      LAST_IN_A_CONTAINER.flatMap((name) => [`${name}+NEXT-CSID`, `${name}.blockLength`]).map((name) => [name, '5.14']),
    ),
  },
  lacks: {
    'End.T+NEXT-CSID': ON_END_AND_END_X,
    'End.B6.Encaps+NEXT-CSID': ON_END_AND_END_X,
    'H.Encaps.compress': 'seg6 takes a list that is already compressed',
    'H.Encaps.Red.compress': 'seg6 takes a list that is already compressed',
  },
  unsupported({ sids = {} }) {
    const odd = Object.values<CompressedSid>(sids).some(
      ({ blockLength, prefixLength = 128 }) => blockLength && (blockLength % 8 !== 0 || prefixLength % 8 !== 0),
    );
    return odd ? 'Linux takes blocks and CSIDs in whole octets only' : undefined;
  },
};
