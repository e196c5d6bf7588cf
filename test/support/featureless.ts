import { referenceWith } from '../../src/targets/reference/target.js';

const PORT_KEYS = ['interface', 'mac', 'mtu', 'ipv6', 'ipv4', 'peer', 'table', 'discover'];
const pick = (object, keys) => Object.fromEntries(Object.entries(object).filter(([key]) => keys.includes(key)));

/** The reference, given each configuration as `rewrite` changes it. It claims whatever the reference does. */
export function reconfigured(target, rewrite) {
  return {
    ...target,
    async attach(...args) {
      const attachment = await target.attach(...args);
      const devices = [...attachment.devices].map(([name, device]) => [
        name,
        {
          ...device,
          configure: (config, codePoints) => device.configure(rewrite(config), codePoints),
          update: device.update && ((config, codePoints) => device.update(rewrite(config), codePoints)),
        },
      ]);
      return { ...attachment, devices: new Map(devices) };
    },
  };
}

/**
 * A router that accepts every configuration, and keeps only its addresses and plain routes.
 * With `sidRoute`, that is what becomes of packets to its SIDs; without, they are routed like any other.
 */
export function featureless(sidRoute) {
  const family = {
    install(router, { ignoredSids }) {
      for (const { sid, prefixLength = 128 } of sidRoute ? ignoredSids : []) {
        router.table().set(`${sid}/${prefixLength}`, sidRoute);
      }
    },
  };
  return reconfigured(referenceWith([family]), ({ name, ports, routes = [], sids = {} }) => ({
    name,
    ports: Object.fromEntries(Object.entries(ports).map(([peer, port]) => [peer, pick(port, PORT_KEYS)])),
    routes: routes.filter(({ behavior }) => !behavior).map((route) => pick(route, ['prefix', 'via', 'table'])),
    ignoredSids: Object.values(sids),
  }));
}
