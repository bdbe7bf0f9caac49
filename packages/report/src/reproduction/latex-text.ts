/** Text as LaTeX that needs no package. */

const GREEK =
  'αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta ιiota κkappa λlambda μmu µmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega';
const SIGNS =
  '±pm ×times ÷div ·cdot ≤leq ≥geq ≠neq ≈approx ∼sim ∞infty →to ∂partial √surd ∈in ∑sum ℓell';

const MATHS = new Map([
  ...`${GREEK} ${SIGNS}`.split(' ').map((pair) => [pair[0], `\\${pair.slice(1)}`] as const),
  ...Object.entries({ '−': '-', '<': '<', '>': '>', '|': '|', '′': "'", '°': '^\\circ' }),
  ...Object.entries({ '\\': '\\backslash', '{': '\\{', '}': '\\}', '~': '\\sim' }),
]);

const TEXT = new Map(
  Object.entries({
    '^': '\\^{}',
    '"': "''",
    '`': '\\`{}',
    '–': '--',
    '—': '---',
    '‘': '`',
    '’': "'",
    '“': '``',
    '”': "''",
    '…': '\\dots{}',
    '½': '1/2',
    '£': '\\pounds{}',
    ß: '\\ss{}',
    ø: '\\o{}',
    Ø: '\\O{}',
    æ: '\\ae{}',
    ł: '\\l{}',
    // After a row's end, LaTeX would read these as options.
    '[': '{[}',
    '*': '{*}',
  }),
);

/** Combining marks, from U+0300 on. */
const ACCENTS = ['`', "'", '^', '~', '=', '', 'u', '.', '"', '', 'r', 'H', 'v'];

function characterOf(character: string): string {
  const maths = MATHS.get(character);
  if (maths) return `$${maths}$`;
  if ('#$%&_'.includes(character)) return `\\${character}`;
  const text = TEXT.get(character) ?? /^[ -~]$/.exec(character)?.[0];
  if (text) return text;
  const [letter, mark = '', ...more] = character.normalize('NFD');
  const accent = mark === '\u0327' ? 'c' : ACCENTS[mark.charCodeAt(0) - 0x300];
  if (accent && more.length === 0 && /[a-z]/i.test(letter)) return `\\${accent}{${letter}}`;
  // No font of plain LaTeX has it, so its code stands in its place.
  return `{[}U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`;
}

const plain = (digits: string): string => digits.normalize('NFKC').replaceAll('−', '-');

const TOKEN =
  /(?<greek>\p{Script=Greek})_(?<index>[a-zA-Z\d])\b|(?<raised>[⁰¹²³⁴-⁹⁻]+)|(?<lowered>[₀-₉]+)|(?<minus>(?<=^|[ (=]|\de)-(?=\d))|(?<dash>-(?=-))|./gu;

export function escapeLatex(text: string): string {
  const tokens = [...text.normalize().replace(/\s+/g, ' ').matchAll(TOKEN)];
  return tokens
    .map(({ 0: token, groups }) => {
      const { greek, index, raised, lowered, minus, dash } = groups as Partial<
        Record<string, string>
      >;
      if (greek) return `$${MATHS.get(greek) ?? `\\mbox{${characterOf(greek)}}`}_{${index}}$`;
      if (raised) return `$^{${plain(raised)}}$`;
      if (lowered) return `$_{${plain(lowered)}}$`;
      return minus ? '$-$' : dash ? '-{}' : characterOf(token);
    })
    .join('');
}
