const table = (text) =>
  new Map(
    text
      .trim()
      .split(/\s*[;\n]\s*/)
      .map((line) => line.split(': ')),
  );

/** How the words of the tiny models are said, the usual way first. */
export const SAID = table(`
  a: AH0, EY1; ache: EY1 K; air: EH1 R; an: AH0 N, AE1 N; art: AA1 R T; ate: EY1 T
  attack: AH0 T AE1 K; bat: B AE1 T; be: B IY1; beget: B IH0 G EH1 T; belay: B IH0 L EY1
  bend: B EH1 N D; bent: B EH1 N T; billow: B IH1 L OW0; bit: B IH1 T; blue: B L UW1
  bow: B OW1, B AW1; by: B AY1; cap: K AE1 P; cart: K AA1 R T; cast: K AE1 S T; cat: K AE1 T
  cats: K AE1 T S; caught: K AO1 T; combat: K AA1 M B AE2 T; conceal: K AH0 N S IY1 L
  congeal: K AH0 N JH IY1 L; contact: K AA1 N T AE2 K T; contract: K AA1 N T R AE2 K T
  convey: K AH0 N V EY1; cot: K AA1 T; cream: K R IY1 M; dark: D AA1 R K; day: D EY1
  daylight: D EY1 L AY2 T; divide: D IH0 V AY1 D; dog: D AO1 G; eight: EY1 T; err: EH1 R, ER1
  forget: F ER0 G EH1 T; get: G EH1 T, G IH1 T; glue: G L UW1; hat: HH AE1 T; ice: AY1 S
  inside: IH2 N S AY1 D; kid: K IH1 D; knight: N AY1 T; light: L AY1 T; make: M EY1 K; mice: M AY1 S
  monarch: M AA1 N AA2 R K; moonlight: M UW1 N L AY2 T; mouse: M AW1 S; night: N AY1 T
  outside: AW2 T S AY1 D; phone: F OW1 N; pique: P IY1 K; prince: P R IH1 N S; prints: P R IH1 N T S
  read: R IY1 D, R EH1 D; red: R EH1 D; reed: R IY1 D; remark: R IH0 M AA1 R K; right: R AY1 T
  rite: R AY1 T; rough: R AH1 F; ruff: R AH1 F; seat: S IY1 T; seed: S IY1 D; side: S AY1 D
  signed: S AY1 N D; sing: S IH1 NG; sit: S IH1 T; snow: S N OW1; song: S AO1 NG; speak: S P IY1 K
  tack: T AE1 K; though: DH OW1; through: TH R UW1; weigh: W EY1; write: R AY1 T
`);

/** What the tiny models learn to read from: each letter's sounds, with "-" for none. */
export const SPELT_OUT = table(`
  bat: B AE T; cat: K AE T; cap: K AE P; cab: K AE B; hat: HH AE T; tack: T AE K -; tax: T AE K+S
  cake: K EY K -; late: L EY T -; city: S IH T IY; cent: S EH N T; ten: T EH N; bed: B EH D
  kid: K IH D; sit: S IH T; dig: D IH G; fine: F AY N -; dog: D AO G; hot: HH AA T; oh: OW -
  bone: B OW N -; tone: T OW N -; phone: F - OW N -; fun: F AH N; run: R AH N; mud: M AH D
  cabinet: K AE B AX N AX T; catalog: K AE T AX L AO G; basket: B AE S K AX T
`);
