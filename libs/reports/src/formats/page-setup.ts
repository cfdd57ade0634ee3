import { type Blob } from 'node:buffer';
import { type Stream } from 'node:stream';
import { type Feature } from 'write-excel-file/node';
import {
  getOrderOfSiblings,
  getSelfClosingTagMarkup,
  insertElementMarkupAccordingToOrderOfSiblings,
  sanitizeTextContent,
} from 'write-excel-file/utility';

export interface Page {
  readonly isLandscape: boolean;
  /** Whether the sheet shrinks to one page, and not only to one page's width. */
  readonly isSingle: boolean;
  /** The rows, counted from 0, that begin a new page. */
  readonly breaks: readonly number[];
}

const WORKSHEET = 'xl/worksheets/sheet{id}.xml';
const A4 = 9;
const MARGINS_IN_INCHES = {
  left: 0.5,
  right: 0.5,
  top: 0.5,
  bottom: 0.7,
  header: 0.3,
  footer: 0.3,
};

function elementsOf({ isLandscape, isSingle, breaks }: Page, footer: string): string[] {
  // An ampersand begins a code: &L and &R align, &7 sets the size, &P and &N count pages.
  const codes = `&L&7 ${footer.replaceAll('&', '&&')}&R&7 &P / &N`;
  const marks = breaks.map((id) => getSelfClosingTagMarkup('brk', { id, max: 16_383, man: 1 }));
  const counts = `count="${marks.length}" manualBreakCount="${marks.length}"`;
  return [
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    '<printOptions horizontalCentered="1"/>',
    getSelfClosingTagMarkup('pageMargins', MARGINS_IN_INCHES),
    getSelfClosingTagMarkup('pageSetup', {
      paperSize: A4,
      orientation: isLandscape ? 'landscape' : 'portrait',
      fitToWidth: 1,
      fitToHeight: isSingle ? 1 : 0,
    }),
    `<headerFooter><oddFooter>${sanitizeTextContent(codes)}</oddFooter></headerFooter>`,
    ...(marks.length > 0 ? [`<rowBreaks ${counts}>${marks.join('')}</rowBreaks>`] : []),
  ];
}

/** Printing on A4, which the library has no options for. There is a `Page` for each sheet. */
export function pageSetup(pages: readonly Page[], footer: string): Feature<Buffer | Stream | Blob> {
  const order = getOrderOfSiblings(WORKSHEET, 'worksheet') ?? [];
  const inserted = (xml: string, element: string): string =>
    insertElementMarkupAccordingToOrderOfSiblings(xml, element, order, 'worksheet');
  return {
    files: {
      transform: {
        [WORKSHEET]: {
          transform: (xml, _options, { sheetIndex }) => {
            const page = pages[sheetIndex];
            return page === undefined ? xml : elementsOf(page, footer).reduce(inserted, xml);
          },
        },
      },
    },
  };
}
