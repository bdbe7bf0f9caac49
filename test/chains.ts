/** Made-up chains in the layouts of exchanges and brokers. Every price is from a volatility of 24%. */
export const [SPOT, RATE, DIVIDEND, VOLATILITY] = [200, 0.03, 0.02, 0.24];
export const [date, expiry] = ['2031-03-14', '2031-09-19'];

/** The discounted payoff, integrated over the normal law. */
export function valueOf(sign, strike, years) {
  const [forward, deviation] = [
    SPOT * Math.exp((RATE - DIVIDEND) * years),
    VOLATILITY * Math.sqrt(years),
  ];
  let sum = 0;
  for (let z = -8; z < 8; z += 0.001)
    sum +=
      Math.max(sign * (forward * Math.exp(deviation * (z - deviation / 2)) - strike), 0) *
      Math.exp((-z * z) / 2);
  return (Math.exp(-RATE * years) * sum * 0.001) / Math.sqrt(2 * Math.PI);
}

const EXPIRIES = [
  { yy: 31, mm: '09', mon: 'Sep', month: 'September', days: 189, letters: 'IU' },
  { yy: 32, mm: '03', mon: 'Mar', month: 'March', days: 371, letters: 'CO' },
].map((each) => {
  const { yy, mm, days } = each;
  const terms = { ...each, iso: `20${yy}-${mm}-19`, forward: SPOT * Math.exp((0.01 * days) / 365) };
  const rows = [180, 190, 200, 210, 220].map((k) => {
    const [c, p] = ['C', 'P'].map((cp) => {
      const value = valueOf(cp === 'C' ? 1 : -1, k, days / 365);
      const [bid, mid, ask] = [-0.05, 0, 0.05].map((half) => (value + half).toFixed(2));
      const word = cp === 'C' ? 'Call' : 'Put';
      return {
        ...terms,
        k,
        cp,
        word,
        bid,
        mid,
        ask,
        both: `${bid},${ask}`,
        occ: `ZZZ${yy}${mm}19${cp}00${k}000`,
      };
    });
    return { ...terms, k, c, p };
  });
  return { ...terms, rows };
});
export const PAIRS = EXPIRIES.flatMap(({ rows }) => rows);
const sides = (pairs) => pairs.flatMap(({ c, p }) => [c, p]);
export const [OPTIONS, NEAR] = [sides(PAIRS), EXPIRIES[0].rows];
const sections = (lines) => EXPIRIES.flatMap(lines);

export const LONG = [
  'quote_date,expiration,strike,option_type,bid,ask,underlying_price',
  ...OPTIONS.map((o) => `${date},${o.iso},${o.k},${o.cp},${o.both},200`),
];

/** Each has its lines, and the options that it needs. */
export const LAYOUTS = {
  'one option a row': [LONG],
  Cboe: [
    [
      '',
      'ZZZ INDEX,Last: 200.00,Change:  0.40',
      '"Date: March 14, 2031 at 4:15 PM EDT",Bid: 199.98,Ask: 200.02,Size: 1*1,Volume: 0',
      'Expiration Date,Calls,Last Sale,Net,Bid,Ask,Volume,IV,Open Interest,Strike,Puts,Last Sale,Net,Bid,Ask,Volume,IV,Open Interest',
      PAIRS.map(
        ({ mon, yy, k, c, p }) =>
          `Fri ${mon} 19 20${yy},${c.occ},1,0,${c.both},0,0.5,9,${k}.00,${p.occ},1,0,${p.both},0,0.5,9`,
      ),
    ],
  ],
  'Cboe before 2019': [
    [
      'ZZZ (MADE-UP INDEX),200.00,-0.27,',
      'Mar 14 2031 @ 19:06 ET,Bid,199.60,Ask,200.24,Size,1x2,Vol,3382117,',
      'Calls,Last Sale,Net,Bid,Ask,Vol,Open Int,Puts,Last Sale,Net,Bid,Ask,Vol,Open Int,',
      PAIRS.map(({ yy, mon, k, letters, c, p }) =>
        [c, p]
          .map(
            (o, n) => `${yy} ${mon} ${k}.00 (ZZZ${yy}19${letters[n]}${k}-E),0.0,0.0,${o.both},0,0,`,
          )
          .join(''),
      ),
    ],
  ],
  'Cboe DataShop': [
    [
      'underlying_symbol,quote_date,root,expiration,strike,option_type,close,trade_volume,bid_size_1545,bid_1545,ask_1545,underlying_bid_1545,underlying_ask_1545,bid_eod,ask_eod,underlying_bid_eod,underlying_ask_eod',
      OPTIONS.map(
        (o) => `^ZZZ,${date},ZZZW,${o.iso},${o.k},${o.cp},0,0,5,${o.both},199.9,200.1,1,2,150,151`,
      ),
    ],
  ],
  yfinance: [
    [
      ',contractSymbol,lastTradeDate,strike,lastPrice,bid,ask,change,percentChange,volume,openInterest,impliedVolatility,inTheMoney,contractSize,currency',
      OPTIONS.map(
        (o, n) =>
          `${n},${o.occ},2031-03-11 19:59:01+00:00,${o.k}.0,1,${o.both},0,0,,3,0.00001,True,REGULAR,USD`,
      ),
    ],
    { date, spot: 200 },
  ],
  Nasdaq: [
    [
      '"LAST TRADE: $200.00 (AS OF MAR 14, 2031 4:00 PM ET)"',
      ',Calls,,,,,Puts',
      'Exp. Date,Last,Bid,Ask,Volume,Strike,Last,Bid,Ask,Volume',
      sections(({ month, mon, yy, rows }) => [
        `"${month} 19, 20${yy}"`,
        ...rows.map(({ k, c, p }) => `${mon} 19,--,${c.both},--,${k},--,${p.both},--`),
      ]),
    ],
  ],
  'NSE option chain': [
    [
      'CALLS,,PUTS',
      ',OI,CHNG IN OI,VOLUME,IV,LTP,CHNG,BID QTY,BID,ASK,ASK QTY,STRIKE,BID QTY,BID,ASK,ASK QTY,CHNG,LTP,IV,VOLUME,CHNG IN OI,OI,',
      NEAR.map(
        ({ k, c, p }) =>
          `,"1,200",-,-,24.5,-,-,65,${c.both},65,${k}.00,"2,925",${p.both},65,-,-,24.5,-,-,"2,54,729",`,
      ),
    ],
    { date, expiry, spot: 200 },
  ],
  'NSE bhavcopy': [
    [
      'INSTRUMENT,SYMBOL,EXPIRY_DT,STRIKE_PR,OPTION_TYP,OPEN,CLOSE,SETTLE_PR,CONTRACTS,TIMESTAMP,',
      'FUTIDX,ZZZ,19-Sep-2031,0,XX,1,201,201,5,14-MAR-2031,',
      ['ZZZ', 'YYY'].map((root, n) =>
        OPTIONS.map(
          (o) =>
            `OPTIDX,${root},19-${o.mon}-20${o.yy},${o.k},${o.cp}E,0,1,${n ? 5 : o.mid},0,14-MAR-2031,`,
        ),
      ),
    ],
    { underlying: 'zzz', spot: 200 },
  ],
  'NSE bhavcopy since 2024': [
    [
      'TradDt,BizDt,FinInstrmTp,TckrSymb,XpryDt,FininstrmActlXpryDt,StrkPric,OptnTp,ClsPric,LastPric,UndrlygPric,SttlmPric,TtlTradgVol',
      `${date},${date},IDF,ZZZ,${expiry},${expiry},,,201,201,200,201,7`,
      OPTIONS.map(
        (o) => `${date},${date},IDO,ZZZ,${o.iso},${o.iso},${o.k},${o.cp}E,1,1,200,${o.mid},0`,
      ),
    ],
  ],
  Deribit: [
    [
      'instrument_name,creation_timestamp,bid_price,ask_price,mark_price,mark_iv,underlying_price',
      OPTIONS.map(
        (o) =>
          `ETH-19${o.mon.toUpperCase()}${o.yy}-${o.k}-${o.cp},${Date.UTC(2031, 2, 14, 8)},${[o.bid, o.ask, o.mid].map((x) => (x / SPOT).toFixed(6))},24.0,200`,
      ),
    ],
  ],
  "Deribit's page": [
    [
      'Instrument,Volume,Open,NDelta,Last,Size,IV Bid,Bid,Mark,Ask,IV Ask,Size,Ext Value,Δ|Delta',
      OPTIONS.map(
        (o) =>
          `ETH-19${o.mon.toUpperCase()}${o.yy}-${o.k}-${o.cp},-,3,0.5,-,2,23.9,${[o.bid, o.mid, o.ask].map((x) => (x / SPOT).toFixed(6))},24.1,2,1,0.5`,
      ),
    ],
    { date, spot: 200 },
  ],
  "Yahoo's page": [
    [
      'Contract Name,Last Trade Date (EDT),Strike,Last Price,Bid,Ask,Change,% Change,Volume,Open Interest,Implied Volatility',
      OPTIONS.map((o) => `${o.occ},3/11/2031 3:59 PM,${o.k},1,${o.both},0,0.00%,-,"1,200",22.15%`),
    ],
    { date, spot: 200 },
  ],
  OptionMetrics: [
    [
      'secid,date,exdate,cp_flag,strike_price,best_bid,best_offer,impl_volatility,forward_price,exercise_style',
      ['20310313', '20310314'].map((day) =>
        OPTIONS.map(
          (o) => `1,${day},20${o.yy}${o.mm}19,${o.cp},${o.k}000,${o.both},,${o.forward},E`,
        ),
      ),
    ],
    { date },
  ],
  optionsDX: [
    [
      '[QUOTE_UNIXTIME], [QUOTE_READTIME], [QUOTE_DATE], [UNDERLYING_LAST], [EXPIRE_DATE], [EXPIRE_UNIX], [DTE], [C_IV], [C_LAST], [C_SIZE], [C_BID], [C_ASK], [STRIKE], [P_BID], [P_ASK], [P_SIZE], [P_IV], [STRIKE_DISTANCE_PCT]',
      PAIRS.map(
        ({ iso, days, k, c, p }) =>
          `1931284800, ${date} 16:00, ${date}, 200.000000, ${iso}, 1947614400, ${days}, , 0, 1 x 2, ${c.both}, ${k}, ${p.both}, 1 x 2, , 0.1`,
      ),
    ],
  ],
  Barchart: [
    [
      'Strike,Moneyness,Bid,Mid,Ask,Latest,Change,%Change,Volume,"Open Int",IV,Type,Time',
      sides(NEAR).map(
        (o) =>
          `${o.k}.00,+1.00%,${o.bid},${o.mid},${o.ask},1,unch,unch,0,1,43.04%,${o.word},03/04/31`,
      ),
      '"Downloaded from Barchart.com as of 03-14-2031 04:15pm CDT"',
    ],
    { expiry, spot: 200 },
  ],
  thinkorswim: [
    [
      'Stock quote and option quote for ZZZ on 3/14/31 16:02:20',
      '',
      'UNDERLYING',
      'LAST,LX,Net Chng,BID,BX,ASK,AX,Size,Volume',
      '200.00,Q,0,199.9,Q,200.1,Q,1 x 2,"1,000"',
      '',
      'UNDERLYING EXTRA INFO',
      'Yield,PE,Div,Div.Freq',
      '2.00%,20,1.00,Q',
      sections(({ mon, yy, days, rows }) => [
        '',
        `19 ${mon.toUpperCase()} ${yy}  (${days})  100`,
        ',,Impl Vol,BID,BX,ASK,AX,Exp,Strike,BID,BX,ASK,AX,Impl Vol,,',
        ...rows.map(
          ({ k, c, p }) =>
            `,,<empty>,${c.bid},C,${c.ask},C,19 ${mon.toUpperCase()} ${yy},${k},${p.bid},C,${p.ask},C,24.00%,,`,
        ),
      ]),
    ],
  ],
  'Interactive Brokers': [
    [
      'symbol,lastTradeDateOrContractMonth,strike,right,bid,ask,last,undPrice',
      'ZZZ,20310919,300,C,-1,-1,nan,200',
      OPTIONS.map((o) => `ZZZ,20${o.yy}${o.mm}19,${o.k},${o.cp},${o.both},nan,200`),
    ],
    { date },
  ],
  Eurex: [
    [
      'Strike price;Version number;Bid price;Ask price;Last price;Date;Time;Daily settlem. price;Traded contracts',
      NEAR.map(
        ({ k, p }) => `${k},00;0;n/a;n/a;n/a;14.03.2031;17:30:00;${p.mid.replace('.', ',')};0`,
      ),
      'Total;;;;;;;;0',
    ],
    { expiry, spot: 200, type: 'put', rate: '3%', dividend: '2%' },
  ],
  'puts on the left, under two rows of headings': [
    [
      'Spot,200',
      'Date,14 March 2031',
      'Expiry,Strike,Puts,,Calls,',
      ',,Bid,Ask,Bid,Ask',
      PAIRS.map(({ iso, k, c, p }) => `${iso},${k},${p.both},${c.both}`),
    ],
  ],
  'prefixed headings and days': [
    [
      'DTE,Spot,Call Bid,Call Ask,Strike,Put Bid,Put Ask',
      PAIRS.map(({ days, k, c, p }) => `${days},200,${c.both},${k},${p.both}`),
    ],
  ],
  'sections by expiry and type': [
    [
      `Date: ${date},Spot: 200`,
      `Expiry: ${expiry}`,
      'Calls',
      'Strike,Bid,Ask',
      NEAR.map(({ k, c }) => `${k},${c.both}`),
      'Puts',
      NEAR.map(({ k, p }) => `${k},${p.both}`),
      'Expiry,2032-03-19',
      EXPIRIES[1].rows.map(({ k, p }) => `${k},${p.both}`),
      'Calls',
      EXPIRIES[1].rows.map(({ k, c }) => `${k},${c.both}`),
    ],
  ],
};
