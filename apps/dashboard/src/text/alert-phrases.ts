export const ALERT_PHRASES = {
  openAlerts: ['Open alerts', 'Alerte deschise'],
  clearedAlerts: ['Cleared alerts', 'Alerte încheiate'],
  alertsThen: ['Alerts on this day', 'Alertele acestei zile'],
  noOpenAlerts: ['No open alerts', 'Nicio alertă deschisă'],
  noAlertsThen: ['No alerts on this day', 'Nicio alertă în această zi'],
  showAllAlerts: ['Show all alerts ({count})', 'Arată toate alertele ({count})'],
  showFewer: ['Show fewer', 'Arată mai puține'],
  unacknowledged: [
    'Critical, and not acknowledged: {titles}.',
    'Critic, fără confirmare: {titles}.',
  ],
  openedOn: ['since {day}', 'din {day}'],
  clearedOn: ['cleared on {day}', 'încheiată la {day}'],
  acknowledge: ['Acknowledge', 'Confirmă'],
  acknowledgeTitle: ['Acknowledge the alert', 'Confirmarea alertei'],
  acknowledgeHint: [
    'The journal will record that {name} has seen it. It stays open until its cause ends.',
    'Jurnalul va consemna că {name} a luat cunoștință. Alerta rămâne deschisă până dispare cauza.',
  ],
  acknowledgedBy: ['Acknowledged by {by} on {at}', 'Confirmată de {by} la {at}'],
  note: ['Note (optional)', 'Notă (opțional)'],
  engineWords: ['The original message', 'Mesajul detaliat, în engleză'],
  draftNotice: ['Draft notice to the NBM', 'Proiect de notificare către BNM'],
  draftNoticeHint: [
    'Regulation 109/2018, item 137, requires written notice at once. This is a draft: add the causes and measures, sign it and send it. Veghe sends nothing to the NBM.',
    'Regulamentul 109/2018, pct. 137, cere notificarea imediată, în scris. Acesta este un proiect: completați cauzele și măsurile, semnați și expediați. Veghe nu trimite nimic la BNM.',
  ],
  downloadText: ['Download as text', 'Descarcă textul'],
  'severity.info': ['Information', 'Informare'],
  'severity.warning': ['Warning', 'Avertizare'],
  'severity.critical': ['Critical', 'Critic'],

  'alert.reserve.at-risk': ['Reserve at risk', 'Risc de deficit al rezervei'],
  'alert.reserve.deficit': ['Reserve deficit', 'Deficit de rezerve'],
  'alert.reserve.blocking-due': ['Reserve due to be blocked', 'Rezerva urmează să fie blocată'],
  'alert.reserve.release-due': ['Reserve due to be released', 'Rezerva urmează să fie deblocată'],
  'alert.trading-book.warning': [
    'Trading book near its limit',
    'Portofoliu de tranzacționare aproape de limită',
  ],
  'alert.trading-book.breach': [
    'Trading book above its limit',
    'Portofoliu de tranzacționare peste limită',
  ],
  'alert.fx.limit': ['FX position beyond its limit', 'Poziție valutară peste limită'],
  'alert.capital.warning': ['Capital within the bank’s margin', 'Capital sub marja internă'],
  'alert.capital.buffer': ['Capital below the buffers', 'Capital sub cerința cu amortizoare'],
  'alert.capital.breach': ['Capital below the minimum', 'Capital sub minim'],
  'alert.capital.trigger': ['AT1 trigger reached', 'Prag de declanșare AT1 atins'],
  'alert.operational.approach': [
    'Operational risk approach in doubt',
    'Abordare nepotrivită pentru riscul operațional',
  ],
  'alert.limit.breach': ['The bank’s own limit passed', 'Limită internă depășită'],
  'alert.data.gap': ['Missing input', 'Date lipsă'],
  'alert.data.stale': ['Old exchange rate', 'Curs de schimb vechi'],
  'alert.data.mismatch': ['Inputs disagree', 'Date neconcordante'],
  'alert.data.incomplete': ['Incomplete extract', 'Extras incomplet'],
  'alert.feed.silent': ['Feed is late', 'Flux de date întârziat'],
  'alert.day.unclosed': ['A day is not closed', 'O zi nu este închisă'],

  'meaning.reserve.at-risk': [
    'At this balance the reserve will fall short, and a fine will follow.',
    'La acest sold, rezerva nu va atinge nivelul cerut. Măriți soldul la timp pentru a evita amenda.',
  ],
  'meaning.reserve.deficit': [
    'The reserve was short at its deadline, and a fine is owed.',
    'Rezerva a fost sub nivelul cerut la termen, iar banca datorează o amendă.',
  ],
  'meaning.reserve.blocking-due': [
    'After several short periods in a row, the reserve moves to a blocked account.',
    'După mai multe perioade consecutive cu deficit, rezerva se transferă într-un cont blocat.',
  ],
  'meaning.reserve.release-due': [
    'The blocked reserve was met for long enough to return.',
    'Rezerva blocată a fost menținută destule perioade pentru a reveni în contul Loro.',
  ],
  'meaning.trading-book.warning': [
    'The book has reached the share of assets that it should normally stay under.',
    'Portofoliul a atins ponderea în active sub care trebuie să rămână în mod normal.',
  ],
  'meaning.trading-book.breach': [
    'The book passed its limit during the day. The NBM must be told at once, in writing.',
    'Portofoliul a depășit limita în cursul zilei. BNM trebuie notificată imediat, în scris (109/2018, pct. 137).',
  ],
  'meaning.fx.limit': [
    'An open position is beyond the limit that the bank has set.',
    'O poziție valutară deschisă depășește limita stabilită de bancă.',
  ],
  'meaning.capital.warning': [
    'The ratio meets its requirement by less than the bank’s own margin.',
    'Rata acoperă cerința, dar cu mai puțin decât marja stabilită de bancă.',
  ],
  'meaning.capital.buffer': [
    'The ratio does not cover the buffers, so distributions are restricted.',
    'Rata nu acoperă amortizoarele de capital, deci distribuirile sunt restricționate.',
  ],
  'meaning.capital.breach': [
    'A ratio or an amount of capital is below its minimum.',
    'O rată a fondurilor proprii sau mărimea capitalului este sub minimul cerut.',
  ],
  'meaning.capital.trigger': [
    'The CET1 ratio is below this instrument’s trigger.',
    'Rata fondurilor proprii de nivel 1 de bază este sub pragul de declanșare al acestui instrument.',
  ],
  'meaning.operational.approach': [
    'Too little income is from retail and commercial banking for this approach.',
    'Venitul din activitatea de retail și comercială este prea mic pentru abordarea alternativă.',
  ],
  'meaning.limit.breach': [
    'A figure is beyond a limit of the bank’s own.',
    'Un indicator a ieșit din limita pe care a stabilit-o banca.',
  ],
  'meaning.data.gap': [
    'The figures that need it are not known until it is sent.',
    'Indicatorii care depind de aceste date rămân necunoscuți până la transmiterea lor.',
  ],
  'meaning.data.stale': [
    'The rate in use is old. Send the current official rate.',
    'Cursul folosit este vechi. Transmiteți cursul oficial curent.',
  ],
  'meaning.data.mismatch': [
    'The exposures disagree with the ledger or with own funds.',
    'Expunerile nu corespund cu balanța sau cu deducerile din fondurile proprii.',
  ],
  'meaning.data.incomplete': [
    'Some parts of the extract have not arrived.',
    'Unele părți ale extrasului nu au sosit.',
  ],
  'meaning.feed.silent': [
    'It has sent nothing new for too long, so figures may be out of date.',
    'Fluxul nu a transmis nimic nou de prea mult timp, deci cifrele pot fi depășite.',
  ],
  'meaning.day.unclosed': [
    'A working day was not closed on time.',
    'O zi lucrătoare nu a fost închisă la timp.',
  ],

  cannotJudge: ['Cannot be judged', 'Nu se poate aprecia'],
  onTrack: ['On track', 'Conform'],
  atRisk: ['At risk', 'Risc de deficit'],
  inDeficit: ['In deficit', 'Deficit'],
  nothingDue: ['Nothing due', 'Nimic de transferat'],
  transferDue: ['Transfer due', 'Transfer necesar'],
  transferOverdue: ['Transfer overdue', 'Transfer întârziat'],
  withinLimit: ['Within the limit', 'În limită'],
  nearLimit: ['Near the limit', 'Aproape de limită'],
  limitBreached: ['Limit breached', 'Limită depășită'],
  noLimit: ['No limit is set', 'Fără limită stabilită'],
  enough: ['Enough', 'Suficient'],
  minimumMet: ['Minimum met', 'Minim respectat'],
  thinMargin: ['Thin margin', 'Marjă redusă'],
  belowBuffers: ['Below the buffers', 'Sub amortizoare'],
  notEnough: ['Not enough', 'Insuficient'],

  findings: ['Gaps and notices', 'Date lipsă și mențiuni'],
  findingsHint: [
    'A gap blocks figures. A notice qualifies figures that are there.',
    'Datele lipsă blochează indicatori. Mențiunile îi însoțesc pe cei calculați. Detaliile sunt în engleză.',
  ],
  missingInput: ['Missing input.', 'Date lipsă.'],
  blocks: ['Blocks: {figures}', 'Blochează: {figures}'],
  blocksMore: ['Blocks: {figures}; and {more} more', 'Blochează: {figures}; și încă {more}'],
  notices: ['Notices ({count})', 'Mențiuni ({count})'],
  otherNotice: ['To be checked', 'De verificat'],
  'notice.rule.eu': [
    'The EU’s values stand in for the NBM’s text',
    'Valori din UE, în lipsa textului BNM',
  ],
  'notice.rule.press': ['Values from a secondary source', 'Valori dintr-o sursă secundară'],
  'notice.rule.unconfirmed': [
    'Values that no source confirms',
    'Valori neconfirmate de vreo sursă',
  ],
  'notice.rule.later-act': ['Later amendments are not applied', 'Modificări ulterioare neaplicate'],
  'notice.rule.overridden': ['Values set by the bank', 'Valori stabilite de bancă'],
  'notice.rule.earlier-regime': [
    'An earlier regulation applies',
    'Se aplică un regulament anterior',
  ],
  'notice.rule.forced-regime': [
    'A regulation is forced onto this day',
    'Regulament impus pentru această zi',
  ],
  'notice.rule.not-in-force': [
    'A rule was not in force on this day',
    'O normă nu era în vigoare în această zi',
  ],
  'notice.rule.transition': ['A transition period applies', 'Se aplică o perioadă de tranziție'],
  'notice.reserve.provisional': [
    'The reserve base is provisional',
    'Baza de calcul a rezervei este provizorie',
  ],
  'notice.operational.years': ['Income is from older years', 'Veniturile provin din ani mai vechi'],
  'notice.operational.unended-year': [
    'A year of income has not ended',
    'Un an de venituri nu s-a încheiat',
  ],
  'notice.own-funds.as-reported': [
    'Own funds are taken as reported',
    'Fonduri proprii preluate așa cum au fost raportate',
  ],
  'notice.own-funds.ineligible': [
    'An item does not count as own funds',
    'Un element nu intră în fondurile proprii',
  ],
  'notice.protection.ineligible': ['Protection is not eligible', 'Protecție neeligibilă'],
  'notice.cva.hedge-unused': [
    'A CVA hedge is not counted',
    'O acoperire CVA nu este luată în calcul',
  ],
  'notice.duration.doubtful': ['A duration is doubtful', 'O durată este incertă'],
  'notice.fixing.carried': [
    'The previous fixing is carried over',
    'S-a preluat fixingul precedent',
  ],
} as const;
