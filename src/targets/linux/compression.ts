import type { CompressedSid } from '../../config/compression/index.js';
import type { LinuxMapping } from './mapping.js';

const ON_END_AND_END_X = 'seg6local takes the NEXT-CSID flavour on End and End.X only';

export const compressionMapping: LinuxMapping = {
  flavors: {
    'NEXT-CSID': ({ blockLength, prefixLength }: Required<CompressedSid>) => ({
      name: 'next-csid',
      parameters: `lblen ${blockLength} nflen ${prefixLength - blockLength}`,
    }),
  },
  features: { 'End+NEXT-CSID': '6.1', 'End.blockLength': '6.1', 'End.X+NEXT-CSID': '6.6', 'End.X.blockLength': '6.6' },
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
