import { LabError, messageOf } from '../../errors.js';
import type { Port } from '../../lab/topology.js';
import type { LoadedProfile } from './load-profile.js';
import { render } from './template.js';

/** The port's name in the node's network namespace. */
export function linkInterfaceOf(loaded: LoadedProfile, port: Port): string {
  const name = rendered(loaded, 'link', port) ?? port.interface;
  if (/^\w[\w.-]{0,14}$/.test(name)) return name;
  throw new LabError(`${loaded.placeOf(['interfaces', 'link'])}: Linux cannot call an interface "${name}"`);
}

/** The port's name in the device's configuration. */
export function deviceInterfaceOf(loaded: LoadedProfile, port: Port, inContainer: boolean): string {
  const { physical, container, interfaces } = loaded.profile;
  const named = physical?.ports[port.node.ports.indexOf(port)]?.device ?? rendered(loaded, 'device', port);
  const takesVendorNames = inContainer && container?.kind !== 'linux' && !interfaces?.link;
  return named ?? (takesVendorNames ? port.writtenInterface : linkInterfaceOf(loaded, port));
}

function rendered({ profile, placeOf }: LoadedProfile, key: 'link' | 'device', port: Port): string | undefined {
  const template = profile.interfaces?.[key];
  try {
    return template && render(template, { number: port.node.ports.indexOf(port) + 1 });
  } catch (error) {
    throw new LabError(`${placeOf(['interfaces', key])}: the template fails: ${messageOf(error)}`);
  }
}
