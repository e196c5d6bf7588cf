import {
  AttributeFlag,
  attributeFlags,
  attributeName,
  attributeType,
  properFlags,
} from '../wire/control-plane/attributes.js';
import { isLabeled } from '../wire/control-plane/labeled-prefix.js';
import { routesIn, type BgpRoute, type Destination } from '../wire/control-plane/routes.js';
import { firstOf, holds, nameOf } from '../wire/control-plane/tlvs.js';
import { fieldsOf, itemsOf, numberOf, type FieldValue, type Fields } from '../wire/field.js';
import { isValidOnLabeledRoute } from './label-index.js';
import { isSoundLinkStateNlri } from './link-state-rules.js';
import { isSoundPolicy } from './policy-rules.js';
import { isSoundPrefixSid } from './service-sid.js';
import { Notice } from './session.js';

export type Assessment =
  { readonly reset: Fields } | { readonly announced: BgpRoute[]; readonly withdrawn: Destination[] };

type Action = 'keep' | 'discard' | 'withdraw';

const CATEGORY = AttributeFlag.optional | AttributeFlag.transitive;
const CARRY_NLRI = ['reach', 'unreach'];
const INTERNAL_ONLY = ['localPref', 'originatorId', 'clusterList'];
/** A fault in one of these costs the attribute; in any other, the routes (RFC 7606 section 7, RFC 9552 section 8.2.2). */
const DISPENSABLE = ['atomicAggregate', 'aggregator', 'linkState'];

const notEmpty = (value: FieldValue) => itemsOf(value).length > 0;
/** What an attribute must meet beyond fitting its format. */
const rules: Readonly<Record<string, (value: FieldValue) => boolean>> = {
  origin: (value) => numberOf(value) <= 2,
  asPath: (value) =>
    itemsOf(value)
      .map(fieldsOf)
      .every(({ type, path = [] }) => typeof type === 'string' && notEmpty(path)),
  communities: notEmpty,
  clusterList: notEmpty,
  extendedCommunities: notEmpty,
  linkState: (value) => !holds(value, 'raw'),
  prefixSid: isSoundPrefixSid,
};

/** What a speaker does with an UPDATE, by RFC 7606 and each extension's own rules. */
export function assessUpdate(message: Fields, internal: boolean): Assessment {
  const update = fieldsOf(message.update);
  const all = itemsOf(update.attributes);
  const reset = message.update === undefined ? Notice.malformedAttributeList : causeOfReset(update);
  if (reset) return { reset };

  const firsts = all.filter(
    (entry, index) => all.findIndex((other) => attributeType(other) === attributeType(entry)) === index,
  );
  const labeled = isLabeled(fieldsOf(firstOf(all, 'reach')).family);
  const actions = firsts.map((entry) => actionFor(entry, internal, labeled));
  const attributes = firsts.filter((_, index) => actions[index] === 'keep');
  const { announced, withdrawn } = routesIn({ ...update, attributes });
  const faulty = actions.includes('withdraw');
  // Section 5.2: with a broken attribute and no route, the NLRI may have been missed.
  if (faulty && announced.length === 0) return { reset: Notice.malformedAttributeList };

  const readable = announced.filter(({ family, nlri }) => family !== 'link-state' || isSoundLinkStateNlri(nlri));
  const isSound = (route: BgpRoute) =>
    !faulty && hasMandatory(route, internal) && (!route.family.endsWith('policy') || isSoundPolicy(route));
  return {
    // Section 5.4; BGP-LS asks for the opposite.
    announced: readable.filter(
      (route) => isSound(route) && (route.family !== 'evpn' || !holds(route.nlri, 'unknown', 'malformed')),
    ),
    withdrawn: [...withdrawn, ...readable.filter((route) => !isSound(route))],
  };
}

function causeOfReset(update: Fields): Fields | undefined {
  const all = itemsOf(update.attributes);
  const names = all.map(attributeName);
  const unreadable = (list: FieldValue | undefined) => itemsOf(list).some((nlri) => nameOf(nlri) === 'raw');
  if (CARRY_NLRI.some((name) => names.indexOf(name) !== names.lastIndexOf(name))) return Notice.malformedAttributeList;
  if (unreadable(update.withdrawn) || unreadable(update.nlri)) return Notice.invalidNetwork;
  for (const entry of all) {
    const name = attributeName(entry);
    if (name === 'unknown' && !(attributeFlags(entry) & AttributeFlag.optional)) return Notice.unknownWellKnown;
    const broken =
      nameOf(entry) === 'malformed' || hasWrongFlags(entry) || unreadable(fieldsOf(fieldsOf(entry)[name]).nlri);
    if (broken && CARRY_NLRI.includes(name)) return Notice.optionalAttribute;
  }
  return undefined;
}

function actionFor(entry: FieldValue, internal: boolean, labeled: boolean): Action {
  const name = attributeName(entry);
  if (name === 'unknown') return 'keep';
  if (!internal && INTERNAL_ONLY.includes(name)) return 'discard';
  if (name === 'raw' || hasWrongFlags(entry)) return 'withdraw';
  const value = fieldsOf(entry)[name];
  if (labeled && name === 'prefixSid') return isValidOnLabeledRoute(value) ? 'keep' : 'discard';
  if (value !== undefined && rules[name]?.(value) !== false) return 'keep';
  return DISPENSABLE.includes(name) ? 'discard' : 'withdraw';
}

function hasWrongFlags(entry: FieldValue): boolean {
  return ((attributeFlags(entry) ^ properFlags(attributeType(entry))) & CATEGORY) !== 0;
}

function hasMandatory({ attributes, nextHop }: BgpRoute, internal: boolean): boolean {
  const names = ['origin', 'asPath', ...(nextHop === undefined ? ['nextHop'] : []), ...(internal ? ['localPref'] : [])];
  return names.every((name) => firstOf(attributes, name) !== undefined);
}
