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

/** The characters that none of the text's embedded fonts has. `lastResort` has one very tall glyph for all of them. */
export async function findUncovered(characters: string, lastResort: string): Promise<string[]> {
  const SIZE = 10;
  const embedded = new Set([...document.fonts].map(({ family }) => family.replaceAll('"', '').toLowerCase()));
  const families = getComputedStyle(document.body)
    .fontFamily.split(/, */)
    .filter((family) => embedded.has(family.replaceAll('"', '').toLowerCase()));
  document.fonts.add(await new FontFace('Last Resort', `url(${lastResort})`).load());
  const canvas = document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  canvas.font = `${SIZE}px ${[...families, '"Last Resort"'].join(', ')}`;
  return [...characters].filter((character) => canvas.measureText(character).actualBoundingBoxAscent > 5 * SIZE);
}
