/** The names that exchanges give to options. */
import { sideIn } from './headings.ts';

/** ZZZ310919C00180000, with the strike in thousandths. Brokers shorten it to .ZZZ310919C180. */
const OCC = /^(?:O:|[.-])?([A-Z][A-Z\d.]{0,5}?) *(\d\d)(\d{4})([CP])(\d+(?:\.\d+)?)$/i;
/** 31 Sep 180.00 (ZZZ3119I180): the year, the day, and A to L for a call's month or M to X for a put's. */
const OLD_CBOE = /([\d.]+) \(([A-Z]+\d??)(\d\d)(\d\d)([A-X])[\d.]+(?:-\w+)?\)$/i;
/** BTC-19SEP31-60000-C. */
const DERIBIT = /^(\w+)-(\d\d?[A-Z]{3}\d\d)-([\d.]+)-([CP])$/i;

/** The expiry is text. `coin` marks the form of name whose options may be priced in their underlying coin. */
export function contractIn(symbol: string) {
  if (symbol.length > 60) return undefined;
  const occ = OCC.exec(symbol);
  if (occ) {
    const [, root, year, day, type, digits] = occ;
    const strike = Number(digits) / (/^\d{8}$/.test(digits) ? 1000 : 1);
    return { root, expiry: `20${year}${day}`, type: sideIn(type), strike };
  }
  const cboe = OLD_CBOE.exec(symbol);
  if (cboe) {
    const [, strike, root, year, day, letter] = cboe;
    const month = parseInt(letter, 36) - 10;
    const expiry = `20${year}-${(month % 12) + 1}-${day}`;
    return { root, expiry, type: month < 12 ? 'call' : 'put', strike: Number(strike) };
  }
  const [, root, expiry, strike, type] = DERIBIT.exec(symbol) ?? [];
  return root
    ? { root, expiry, type: sideIn(type), strike: Number(strike), coin: true }
    : undefined;
}
