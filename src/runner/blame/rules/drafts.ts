import { amend, section, type Behavior, type Conduct, type Rules } from './aspects.js';
import { advancing, encapsulating, END, likeEnd, outerFields } from './srv6.js';

// Where a draft's behaviour has no line here, the case's own rules are cited.

const CHECKS = { expiry: 'S06', badSrh: 'S10' };

function inserting(more: Rules = {}): Behavior {
  const rules = section('insertion/3.1', {
    headers: ['insert', 'first-routing-header'],
    segmentList: 'insert',
    nextHeader: 'insert',
    outerNextHeader: 'insert',
    destination: 'destination',
    way: 'forward',
  });
  return () => ({ kinds: ['insert'], rules: { ...rules, ...more } });
}

function bindingByInsertion(more: Rules = {}): Behavior {
  const rules = section('insertion/2.1', {
    upperLayer: ['upper-layer', 'S03'],
    expiry: 'S05',
    reducedSrh: 'S08',
    badSrh: 'S09',
    hopLimit: 'S12',
    headers: 'S13',
    segmentList: 'S13',
    nextHeader: 'S13',
    outerNextHeader: 'S13',
    destination: 'S14',
    way: 'S15',
  });
  return () => ({ kinds: ['insert', 'advance'], rules: { ...rules, srhUnchanged: END.srhUnchanged, ...more } });
}

function slicing(number: string, more: Parameters<typeof section>[1]): Behavior {
  const moves = { hopLimit: 'advance', segmentsLeft: 'advance', destination: 'advance' };
  return advancing({ kinds: ['advance'], rules: section(`e2e-slicing/${number}`, { ...CHECKS, ...moves, ...more }) });
}

function proxy(number: string, more: Parameters<typeof section>[1] = {}): Behavior {
  const conduct: Conduct = {
    kinds: ['other', 'advance'],
    rules: section(`service-programming/${number}`, { ...CHECKS, ...more }),
  };
  return (situation) =>
    situation.segmentsLeft > 0 ? conduct : amend(advancing(conduct)(situation), { way: undefined });
}

const PREOF = section('preof/encaps', {
  headers: 'S01',
  segmentList: ['S01', 'reduced'],
  outerSource: 'S02',
  outerDestination: 'S02',
  outerLength: 'S03',
  ...outerFields('S03'),
  outerNextHeader: 'S04',
  hopLimit: 'S05',
  way: 'S06',
});
const TO_ADJACENCY = section('rfc8986/4.2', { way: 'S15' });

export const draftBehaviors: Readonly<Record<string, Behavior>> = {
  'H.Insert': inserting(),
  'H.Insert.Red': inserting(section('insertion/3.2', { segmentList: 'reduced' })),
  'End.B6.Insert': bindingByInsertion(),
  'End.B6.Insert.Red': bindingByInsertion(section('insertion/2.2', { segmentList: 'reduced' })),
  'End.AS': proxy('6.1.1'),
  'End.AD': proxy('6.1.1'),
  'End.AM': proxy('6.4.1', { hopLimit: 'S13', segmentsLeft: 'S13', destination: 'S14', way: 'S14' }),
  'End.B6NRP.Encaps': slicing('3.1', { headers: 'S15', outerSource: 'S16', outerDestination: 'S17', way: 'S19' }),
  'End.NRP.Encaps': slicing('3.2', { way: 'S16' }),
  'End.BNRP.Encaps': slicing('3.3', { way: 'S17' }),
  'End.B4': likeEnd(section('traverse-ipv4/3.1', { headers: 'S15', way: 'S16' })),
  'End.4': likeEnd(
    section('traverse-ipv4/3.2', { segmentsLeft: 'advance', destination: 'advance', headers: 'tunnel', way: 'tunnel' }),
  ),
  'End.X.BL': likeEnd(TO_ADJACENCY),
  'End.X.BLI': likeEnd(TO_ADJACENCY),
  'End.PREOF': () => ({ kinds: ['other'], rules: section('preof/end', { segmentsRemain: 'S03' }) }),
  'H.Encaps.PREOF': encapsulating(PREOF),
  'H.Encaps.PREOF.Red': encapsulating(PREOF),
};
