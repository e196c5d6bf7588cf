const NAMED_ENTITIES: Readonly<Record<string, string>> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot', "'": 'apos' };
const CONTROL_LETTERS: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\t': 't' };
/** A shorter piece of base64 would turn up by chance. */
const SHORTEST_PIECE = 6;

const known = new Map<string, { start: RegExp; each: RegExp[] }>();

/**
 * Where `wanted` stands in the text, as [start, end], with each character as it is or escaped: for a URL (once or more),
 * for JSON, C, HTML or a shell. Encoders differ in which characters they escape, so any mixture counts.
 */
export function findInAnySpelling(text: string, wanted: string): [number, number][] {
  const characters = [...wanted].map(patternsOf);
  return [...text.matchAll(characters[0]?.start ?? /(?!)/g)].flatMap(({ index }): [number, number][] => {
    let ends = [index];
    for (const { each } of characters) {
      const endsFrom = (at: number) =>
        each.flatMap((one) => (((one.lastIndex = at), one.test(text)) ? one.lastIndex : []));
      ends = [...new Set(ends.flatMap(endsFrom))];
      if (ends.length === 0) return [];
    }
    return [[index, Math.max(...ends)]];
  });
}

/** The text in hex, and in base64 wherever it starts in longer data, as the password of a Basic header does. */
export function wholeEncodings(text: string): string[] {
  const octets = Buffer.from(text);
  const pieces = (['base64', 'base64url'] as const).flatMap((alphabet) =>
    [0, 1, 2].map((before) => {
      const encoded = Buffer.concat([Buffer.alloc(before), octets]).toString(alphabet);
      return encoded.slice(Math.ceil((before * 8) / 6), Math.floor(((before + octets.length) * 8) / 6));
    }),
  );
  const long = [...pieces, octets.toString('hex')].filter(({ length }) => length >= SHORTEST_PIECE);
  return [octets.toString('base64'), ...long];
}

/** One expression for a whole secret would take seconds to compile. */
function patternsOf(character: string) {
  const spellings = known.has(character) ? [] : spellingsOf(character);
  const patterns = known.get(character) ?? {
    start: new RegExp(`(?=${spellings.join('|')})`, 'gi'),
    each: spellings.map((spelling) => new RegExp(spelling, 'iy')),
  };
  known.set(character, patterns);
  return patterns;
}

function spellingsOf(character: string): string[] {
  const code = character.codePointAt(0) ?? 0;
  const octets = [...Buffer.from(character)];
  const hex = (value: number, digits: number) => value.toString(16).padStart(digits, '0');
  const units = character.split('').map((unit) => hex(unit.charCodeAt(0), 4));
  const literal = units.map((unit) => `\\u${unit}`).join('');
  return [
    octets.map((octet) => `%(?:25)*${hex(octet, 2)}`).join(''),
    octets.map((octet) => `\\\\(?:x${hex(octet, 2)}|${octet.toString(8).padStart(3, '0')})`).join(''),
    units.map((unit) => `(?:\\\\|%)u${unit}`).join(''),
    `&#0*${code};|&#x0*${hex(code, 1)};`,
    ...(character in NAMED_ENTITIES ? [`&${NAMED_ENTITIES[character]};`] : []),
    ...(character in CONTROL_LETTERS ? [`\\\\${CONTROL_LETTERS[character]}`] : []),
    ...(character === ' ' ? ['\\+|%(?:25)*2b'] : []),
    ...(character === "'" ? [`'\\\\''|'"'"'|''`] : []),
    ...(/\w/.test(character) ? [] : [`\\\\{1,3}${literal}`]),
    literal,
  ];
}
