import * as router from '../../src/forwarder/build-router.js';
import * as catalog from '../../src/suite/catalog.js';
import { DEFAULT_CODE_POINTS as defaults } from '../../src/wire/code-point.js';
import * as bgp from '../../src/wire/control-plane/bgp-message.js';
import * as isis from '../../src/wire/control-plane/isis.js';
import * as packet from '../../src/wire/packet.js';

// The product has no default for its code points. These are for the tests that move none.

export const loadCatalog = (paths = []) => catalog.loadCatalog(paths, defaults);
export const buildRouter = (config, environment) => router.buildRouter(config, environment, defaults);
export const encodePacket = (layers) => packet.encodePacket(layers, defaults);
export const decodePacket = (bytes, options) => packet.decodePacket(bytes, defaults, options);
export const encodeMessage = (message, asOctets) => bgp.encodeMessage(message, defaults, asOctets);
export const decodeMessage = (bytes, asOctets) => bgp.decodeMessage(bytes, defaults, asOctets);
export const encodePdu = (pdu) => isis.encodePdu(pdu, defaults);
export const decodePdu = (bytes) => isis.decodePdu(bytes, defaults);
export const decodeLsp = (bytes) => isis.decodeLsp(bytes, defaults);
