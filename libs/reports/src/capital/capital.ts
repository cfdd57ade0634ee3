import { classificationSection } from '../classification';
import { type DayView } from '../model/day-view';
import { type Definition } from '../model/definition';
import { type Section } from '../model/tables';
import { ratiosSection, requirementsSection } from './adequacy';
import { creditSections } from './credit';
import { debtSection } from './debt';
import { commoditySection, equitySection, fxSection, optionSection } from './market';
import { operationalSection, settlementSection } from './other-risks';
import { isBefore2018, ownFundsSection } from './own-funds';

/** Under 269/2001 none of these enters the ratio. */
function riskSections(day: DayView): Section[] {
  const sections = [
    operationalSection,
    settlementSection,
    debtSection,
    equitySection,
    fxSection,
    commoditySection,
    optionSection,
  ];
  return [...creditSections(day), ...sections.map((section) => section(day))];
}

export const CAPITAL: Definition = {
  title: ['Own funds and capital requirements', 'Fonduri proprii și cerințe de capital'],
  description: [
    'Own funds, requirements, ratios and each risk, in the shape of COREP',
    'Fonduri proprii, cerințe, rate și fiecare risc, după modelul COREP',
  ],
  content: (day) => ({
    subtitle: isBefore2018(day)
      ? ['Regulation 269/2001.', 'Regulamentul 269/2001.']
      : [
          "Regulation 109/2018. The codes name the EU's COREP templates that the tables are modelled on.",
          'Regulamentul 109/2018. Codurile indică formularele COREP ale UE luate drept model.',
        ],
    sections: [
      ownFundsSection(day),
      requirementsSection(day),
      ratiosSection(day),
      ...(isBefore2018(day) ? [] : riskSections(day)),
      classificationSection(day),
    ].filter(({ tables }) => tables.length > 0),
  }),
};
