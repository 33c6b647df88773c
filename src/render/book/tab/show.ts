import type { Labelled } from './types.js';

/** Puts finished pages into the tab, and returns the addresses of the pictures that it cannot show. */
export async function showPages(html: string): Promise<string[]> {
  document.body.innerHTML = html;
  const images = [...document.images];
  const outcomes = await Promise.allSettled(images.map((image) => image.decode()));
  return images.flatMap((image, index) =>
    outcomes[index]?.status === 'rejected' ? (image.getAttribute('src') ?? []) : [],
  );
}

/** Prepares the pages for Chromium's tagging, and tells which blocks it will find on each. */
export function labelPages(): Labelled[][] {
  const hide = (element: Element): void => element.setAttribute('aria-hidden', 'true');
  for (const area of document.querySelectorAll('.type-area')) {
    for (let inner = area; !inner.matches('.page') && inner.parentElement; inner = inner.parentElement) {
      for (const other of inner.parentElement.children) if (other !== inner) hide(other);
    }
  }
  document.querySelectorAll('.repeated, hr').forEach(hide);
  for (const number of document.querySelectorAll('.page-number')) number.prepend('\u00a0');
  // Chromium passes over an empty cell, a table that looks like a mere layout, and the language of a plain element.
  for (const cell of document.querySelectorAll('td:empty, th:empty')) cell.textContent = '\u00a0';
  for (const table of document.querySelectorAll('table')) table.setAttribute('role', 'table');
  for (const element of document.querySelectorAll('.block, .block :is(span, div, bdi)[lang]'))
    element.setAttribute('role', 'group');

  return [...document.querySelectorAll('.page')].map((page) =>
    [...page.querySelectorAll<HTMLElement>('.block')].flatMap((block) => {
      if (block.textContent.trim() === '' && !block.querySelector('img')) return (hide(block), []);
      const divided = block.querySelectorAll('.continued:is(p, ul, ol, li, blockquote, table)');
      return { id: parseInt(block.dataset['ref'] ?? ''), depth: divided.length };
    }),
  );
}

/** Draws again, without loss, each picture that is grey or that the theme prints in black, so that it can be given one ink. */
export async function greyPictures(): Promise<void> {
  const DRAWING_PIXELS = 2400;
  const LEAST_TINT = 8;
  for (const image of document.images) {
    const { naturalWidth, naturalHeight } = image;
    if (naturalWidth === 0) continue;
    const isBlack = getComputedStyle(image).getPropertyValue('--picture-ink').trim() === 'black';
    const isDrawing = /\.svg$/i.test(image.src);
    if (isDrawing && !isBlack) continue;
    const scale = isDrawing ? DRAWING_PIXELS / Math.max(naturalWidth, naturalHeight) : 1;
    const canvas = new OffscreenCanvas(Math.ceil(naturalWidth * scale), Math.ceil(naturalHeight * scale));
    const paper = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
    paper.fillStyle = 'white';
    paper.fillRect(0, 0, canvas.width, canvas.height);
    paper.drawImage(image, 0, 0, canvas.width, canvas.height);
    const pixels = paper.getImageData(0, 0, canvas.width, canvas.height);
    const { data } = pixels;
    let tint = 0;
    for (let at = 0; at < data.length; at += 4) {
      const [red, green, blue] = [data[at] as number, data[at + 1] as number, data[at + 2] as number];
      tint = Math.max(tint, Math.abs(red - green), Math.abs(blue - green));
      data[at] = data[at + 1] = data[at + 2] = 0.299 * red + 0.587 * green + 0.114 * blue;
    }
    if (!isBlack && tint >= LEAST_TINT) continue;
    paper.putImageData(pixels, 0, 0);
    image.src = URL.createObjectURL(await canvas.convertToBlob());
    await image.decode();
  }
}
