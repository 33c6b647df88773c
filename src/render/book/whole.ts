import type { Output } from '../../model/output.js';
import { pageDesign } from '../../model/page.js';
import type { RenderJob } from '../job.js';
import { createRenderer } from '../templates.js';
import { composeBook } from './compose/index.js';
import type { Flow } from './flow.js';
import { bookStyles } from './styles.js';

const section = ({ kind, columns, blocks, footnotes }: Flow): string =>
  `<section class="flow in-${kind}"${columns > 1 ? ` style="columns: ${columns}"` : ''}>` +
  `${[...blocks, ...footnotes].map(({ html }) => html.replace(/ data-ref="\d+"/, '')).join('')}</section>`;

/**
 * The same text and stylesheets as one HTML document, on which Paged.js as it comes can be timed. It has no running
 * heads and no numbers in its contents, and footnotes follow their text.
 */
export function wholeBook({ bibliography, theme }: Pick<RenderJob, 'bibliography' | 'theme'>): {
  html: string;
  files: Output;
} {
  const styles = bookStyles(bibliography, theme);
  const { flows } = composeBook(bibliography, createRenderer(theme), styles.isStyled);
  const { size, margins } = pageDesign(bibliography.settings.print);
  const head =
    `<style>@page { size: ${size.width}mm ${size.height}mm; ` +
    `margin: ${margins.top}mm ${margins.outer}mm ${margins.bottom}mm ${margins.inner}mm; ` +
    '@bottom-center { content: counter(page); } } .flow { break-before: page; }</style>';
  return { html: styles.document(flows.map(section).join(''), head), files: styles.files };
}
