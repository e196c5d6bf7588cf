import { Speaker } from '../../../src/control-plane/speaker.js';

const OPTIONAL_TLVS = ['nodeName', 'ipv4RouterId', 'remoteIpv4RouterId', 'srAlgorithms'];

/** RFC 9552 section 5.3 and RFC 9085 section 2.1.3: the TLVs of the BGP-LS Attribute are optional. */
export const linkStateWithoutOptionalTlvs = (differs) => {
  const isOptional = (tlv) => OPTIONAL_TLVS.some((name) => name in tlv) || tlv.igpMetric?.wide === 1;
  const isKept = (tlv) => !isOptional(tlv) || (differs(), false);
  const bare = (attribute) => {
    const linkState = attribute.linkState?.filter(isKept);
    if (!linkState) return [attribute];
    return linkState.length > 0 ? [{ linkState }] : [];
  };
  return {
    patch: [
      Speaker.prototype,
      'originate',
      (originate) =>
        function (announced, withdrawn) {
          const routes = announced.map((route) => ({ ...route, attributes: route.attributes.flatMap(bare) }));
          return originate.call(this, routes, withdrawn);
        },
    ],
  };
};
