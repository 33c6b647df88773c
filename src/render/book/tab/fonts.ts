import type { FontUse, Lack } from './types.js';

/** Loads every face that these characters may need, since text is measured without waiting. */
export async function loadFonts(characters: string): Promise<void> {
  const rules = [...document.styleSheets].flatMap((sheet) => {
    try {
      return [...sheet.cssRules];
    } catch {
      // The stylesheet did not load.
      return [];
    }
  });
  const uses = rules.map((rule) => (rule instanceof CSSFontFaceRule ? '' : rule.cssText.toLowerCase())).join('');
  const families = new Set([...document.fonts].map(({ family }) => family.replaceAll('"', '')));
  const used = [...families].filter((family) => uses.includes(family.toLowerCase()) || uses.includes('@import'));
  const faces = [...document.fonts].map(({ style, weight }) => `${style.split(' ')[0]} ${weight.split(' ')[0]}`);
  const fonts = used.flatMap((family) => [...new Set(faces)].map((face) => `${face} 1px "${family}"`));
  await Promise.allSettled(fonts.map((font) => document.fonts.load(font, characters)));
}

/** The characters that none of the text's named fonts has. `lastResort` has one very tall glyph for all of them. */
export async function findUncovered(characters: string, lastResort: string): Promise<string[]> {
  const SIZE = 10;
  const families = getComputedStyle(document.body)
    .fontFamily.split(/, */)
    .filter((family) => !/^(ui-\w+|system-ui|(sans-)?serif|monospace)$/.test(family));
  document.fonts.add(await new FontFace('Last Resort', `url(${lastResort})`).load());
  const canvas = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  canvas.font = `${SIZE}px ${[...families, '"Last Resort"'].join(', ')}`;
  return [...characters].filter((character) => canvas.measureText(character).actualBoundingBoxAscent > 5 * SIZE);
}

/** Finds the fonts that the text asks for and does not get. A list of families is answered by any of its own choosing. */
export function findLacking(uses: readonly FontUse[], characters: string): Lack[] {
  const bare = (family: string): string => family.replace(/^"|"$/g, '').replace(/\\(.)/g, '$1');
  const probe = document.body.appendChild(document.createElement('span'));
  const widthIn = (font: string, text = characters): number => {
    probe.style.cssText = `position: absolute; white-space: pre; font: ${font}; font-synthesis: none`;
    probe.textContent = text;
    return probe.getBoundingClientRect().width;
  };
  const declared = (family: string): FontFace[] =>
    [...document.fonts].filter((face) => bare(face.family).toLowerCase() === bare(family).toLowerCase());
  const exists = (family: string): boolean =>
    declared(family).length > 0
      ? declared(family).some(({ status }) => status !== 'error')
      : widthIn(`64px ${family}, "Last Resort"`) !== widthIn('64px "Last Resort"');

  function hasFace(family: string, { isBold, isItalic }: FontUse): boolean {
    const faces = declared(family).filter(({ status }) => status !== 'error');
    if (faces.length > 0) {
      return faces.some(({ weight, style }) => {
        const [least = 0, most = least] = weight.replace('normal', '400').replace('bold', '700').split(' ').map(Number);
        return (isBold ? most >= 600 : least < 600) && (style !== 'normal') === isItalic;
      });
    }
    // An installed face is told from the plainer ones by its widths, unless all its letters are equally wide.
    const width = (bold: boolean, italic: boolean, text?: string): number =>
      widthIn(`${italic ? 'italic' : ''} ${bold ? 700 : 400} 64px ${family}, "Last Resort"`, text);
    if (width(false, false, 'i') === width(false, false, 'm')) return true;
    const own = width(isBold, isItalic);
    return !(isBold && own === width(false, isItalic)) && !(isItalic && own === width(isBold, false));
  }

  const lacks = uses.flatMap((use): Lack[] => {
    const families = use.families.match(/"(?:\\.|[^"])*"|[^ ,][^,]*/g) ?? [];
    const end = families.findIndex((family) =>
      /^"(Pinakes S(erif|ans)"|Added \d)|^(ui-\w+|system-ui|(sans-)?serif|monospace)$/.test(family),
    );
    const chosen = end < 0 ? families : families.slice(0, end);
    const found = chosen.find(exists);
    if (found) return hasFace(found, use) ? [] : [{ family: bare(found), face: use }];
    return chosen.slice(0, 1).map((family) => ({ family: bare(family) }));
  });
  probe.remove();
  return lacks;
}
