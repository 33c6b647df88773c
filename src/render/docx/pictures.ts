import { readFileSync } from 'node:fs';
import type { Picture, PictureFile } from '../../model/attachment.js';
import { startOf, UsageError, warning } from '../../model/diagnostic.js';
import { MM_PER_INCH } from '../../model/page.js';
import type { PageSize } from '../../model/settings/index.js';
import type { RenderJob } from '../job.js';
import { escaped, run, w } from './xml.js';

const DRAWING = 'http://schemas.openxmlformats.org/drawingml/2006';
/** DrawingML measures in English Metric Units. */
const EMU_PER_MM = 36_000;
const MM_PER_PIXEL = MM_PER_INCH / 96;
/** Enough for print, on the largest page. */
const LONGEST_SIDE = 2400;

export interface Medium {
  /** Serves as the file's name and as the id of the relationship. */
  readonly name: string;
  readonly mediaType: string;
  readonly bytes: Uint8Array;
}

const isReadByWord = ({ mediaType, isTurned }: PictureFile): boolean => /png|jpeg|gif/.test(mediaType) && !isTurned;

/** Runs in the browser. */
async function redraw(src: string, width: number, height: number, type: string): Promise<string> {
  const image = Object.assign(new Image(), { src });
  await image.decode();
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  return canvas.toDataURL(type, 0.92).replace(/^[^,]*,/, '');
}

/** The pictures of one document, each stored once. */
export class Pictures {
  private readonly files = new Map<string, PictureFile & { readonly name: string }>();
  private drawings = 0;

  /** A run with the picture at its own size, or smaller to fit `room`. With `fills`, also larger. */
  run({ file, alt }: Picture, room: PageSize, fills = false): string {
    if (!file) return '';
    const { name } = this.files.get(file.source) ?? { name: `picture${this.files.size + 1}` };
    this.files.set(file.source, { ...file, name });
    const scale = Math.min(fills ? Infinity : MM_PER_PIXEL, room.width / file.width, room.height / file.height);
    const [cx, cy] = [file.width, file.height].map((pixels) => Math.max(1, Math.round(pixels * scale * EMU_PER_MM)));
    const id = ++this.drawings;
    const picture = [
      `<pic:pic xmlns:pic="${DRAWING}/picture">`,
      `<pic:nvPicPr><pic:cNvPr id="${id}" name="${name}"/><pic:cNvPicPr/></pic:nvPicPr>`,
      `<pic:blipFill><a:blip r:embed="${name}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>`,
      `<pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext cx="${cx}" cy="${cy}"/></a:xfrm>`,
      '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic>',
    ];
    const inline = [
      `<wp:inline xmlns:wp="${DRAWING}/wordprocessingDrawing" distT="0" distB="0" distL="0" distR="0">`,
      `<wp:extent cx="${cx}" cy="${cy}"/><wp:docPr id="${id}" name="${name}" descr="${escaped(alt)}"/>`,
      `<a:graphic xmlns:a="${DRAWING}/main"><a:graphicData uri="${DRAWING}/picture">${picture.join('')}</a:graphicData></a:graphic>`,
      '</wp:inline>',
    ];
    return run(w('drawing', {}, ...inline));
  }

  /** Call last. What not every Word shows rightly (SVG, WebP, a turned photograph) is redrawn by the browser. */
  async media({ bibliography, diagnostics, signal }: RenderJob): Promise<Medium[]> {
    const all = Array.from(this.files.values(), (file) => ({ ...file, bytes: readFileSync(file.source) }));
    const waiting = new Set(all.filter((file) => !isReadByWord(file)));
    if (waiting.size === 0) return all;
    const { withBrowser } = await import('../browser/index.js');
    try {
      await withBrowser({ setting: bibliography.settings.browser, signal }, async (browser) => {
        const page = await browser.newPage();
        for (const file of waiting) {
          const { mediaType, width, height, bytes } = file;
          const scale = Math.min(mediaType.includes('svg') ? Infinity : 1, LONGEST_SIDE / Math.max(width, height));
          const [across = 1, down = 1] = [width, height].map((side) => Math.ceil(side * scale));
          const type = mediaType === 'image/jpeg' ? mediaType : 'image/png';
          const src = `data:${mediaType};base64,${bytes.toString('base64')}`;
          const drawn = await page.evaluate(redraw, src, across, down, type).catch(() => undefined);
          if (!drawn) continue;
          Object.assign(file, { mediaType: type, bytes: Buffer.from(drawn, 'base64') });
          waiting.delete(file);
        }
      });
    } catch (cause) {
      if (!(cause instanceof UsageError)) throw cause;
    }
    for (const { source } of waiting) {
      diagnostics.push(
        warning(startOf(source), {
          code: 'unusable-picture',
          message: 'no browser could redraw this picture for Word, which may show it wrongly or not at all',
          remedy: 'Save it upright as PNG or JPEG, or install Chrome, Chromium or Edge.',
        }),
      );
    }
    return all;
  }
}
