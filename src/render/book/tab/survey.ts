import type { FontUse, ParagraphPlan, Specimen, Step, Survey, TextStep } from './types.js';

/** Finds out how the stylesheets set each specimen's paragraphs, and leaves out those whose lines cannot be foretold. */
export function survey(specimens: readonly Specimen[], known: readonly string[]): Survey {
  const FACE = (
    'font-family font-weight font-style font-stretch font-variant font-feature-settings font-variation-settings ' +
    'font-kerning font-size-adjust font-synthesis text-transform text-rendering'
  ).split(' ');
  const faces = [...known];
  const px = (length: string): number => parseFloat(length) || 0;
  const tokenOf = (element: Element): number => Number(element.getAttribute('data-token') ?? NaN);
  const edge = (style: CSSStyleDeclaration, side: string): number =>
    [`margin-${side}`, `border-${side}-width`, `padding-${side}`].reduce(
      (sum, name) => sum + px(style.getPropertyValue(name)),
      0,
    );
  const isInFlow = (style: CSSStyleDeclaration): boolean =>
    style.float === 'none' && /static|relative/.test(style.position);
  const hasOwnContent = (element: Element): boolean =>
    ['::before', '::after'].some((pseudo) => {
      const { content, position, display } = getComputedStyle(element, pseudo);
      return content !== 'none' && position !== 'absolute' && display !== 'none';
    });

  function textStep(node: Node, style: CSSStyleDeclaration): TextStep | undefined {
    // A text of spaces only is labelled by a comment, so that it stays as harmless between blocks as it was.
    const token = Number((node instanceof Comment ? /^(\d+)$/ : /^\[(\d+)\]$/).exec(node.textContent ?? '')?.[1]);
    const isPlain = /^(normal|nowrap)$/.test(style.whiteSpace) && style.direction === 'ltr' && style.hyphens !== 'none';
    const isForeseen =
      style.textTransform !== 'capitalize' && !`${style.letterSpacing}${style.wordSpacing}`.includes('%');
    if (Number.isNaN(token) || !isPlain || !isForeseen) return undefined;
    const face = FACE.map((name) => `${name}:${style.getPropertyValue(name)}`).join(';');
    if (!faces.includes(face)) faces.push(face);
    return {
      kind: 'text',
      token,
      face: faces.indexOf(face),
      size: px(style.fontSize),
      letterSpacing: px(style.letterSpacing),
      wordSpacing: px(style.wordSpacing),
      wraps: style.whiteSpace === 'normal',
    };
  }

  /** An inline block has either a width of its own, or that of its one text. */
  function boxStep(element: Element, style: CSSStyleDeclaration): Step | undefined {
    const margins = px(style.marginLeft) + px(style.marginRight);
    const outer = element.getBoundingClientRect().width + margins;
    if (element instanceof HTMLImageElement) return undefined;
    if (/px$/.test(String(element.computedStyleMap().get('width')))) return { kind: 'box', width: outer, least: outer };
    const content = element.childNodes.length === 1 && textStep(element.firstChild as Node, style);
    if (!content || hasOwnContent(element)) return undefined;
    const width = edge(style, 'left') + edge(style, 'right');
    return {
      kind: 'box',
      width,
      least: px(style.minWidth) + (style.boxSizing === 'border-box' ? margins : width),
      content,
    };
  }

  function stepsIn(parent: Element, outer: CSSStyleDeclaration): (Step | undefined)[] {
    if (hasOwnContent(parent)) return [undefined];
    return [...parent.childNodes].flatMap((node): (Step | undefined)[] => {
      if (!(node instanceof Element)) return [textStep(node, outer)];
      const style = getComputedStyle(node);
      if (style.display === 'none') return [];
      if (node instanceof HTMLBRElement) return [{ kind: 'break', token: tokenOf(node) }];
      if (!isInFlow(style) || !(node instanceof HTMLElement)) return [undefined];
      if (style.display === 'inline-block' || node instanceof HTMLImageElement) return [boxStep(node, style)];
      if (style.display !== 'inline') return [undefined];
      const side = (width: number): Step[] => (width === 0 ? [] : [{ kind: 'box', width, least: width }]);
      return [...side(edge(style, 'left')), ...stepsIn(node, style), ...side(edge(style, 'right'))];
    });
  }

  function paragraph(element: Element, style: CSSStyleDeclaration): ParagraphPlan[] {
    const isEven = ['::first-line', '::first-letter'].every((pseudo) => {
      const first = getComputedStyle(element, pseudo);
      const same = ['font-size', 'font-family', 'font-weight', 'font-style', 'font-variant-caps', 'text-transform'];
      return (
        first.float === 'none' && same.every((name) => first.getPropertyValue(name) === style.getPropertyValue(name))
      );
    });
    const isUsual =
      /^(justify|start|left)$/.test(style.textAlign) &&
      /^(wrap|pretty)$/.test(style.getPropertyValue('text-wrap')) &&
      /^[-\d.]+px$/.test(style.textIndent) &&
      style.listStylePosition === 'outside';
    const steps = isEven && isUsual ? stepsIn(element, style) : [undefined];
    if (!steps.every((step) => step !== undefined) || Number.isNaN(tokenOf(element))) return [];
    const inset = edge(style, 'left') + edge(style, 'right') - px(style.marginLeft) - px(style.marginRight);
    return [
      {
        token: tokenOf(element),
        width: px(style.width) - (style.boxSizing === 'border-box' ? inset : 0),
        indent: px(style.textIndent),
        size: px(style.fontSize),
        isJustified: style.textAlign === 'justify',
        steps,
      },
    ];
  }

  /** Only where the width does not depend on the text, as it does in a table. */
  function paragraphsIn(element: Element): ParagraphPlan[] {
    const style = getComputedStyle(element);
    const isPlain =
      /^(block|list-item|flow-root)$/.test(style.display) && isInFlow(style) && style.columnCount === 'auto';
    if (!isPlain || /content/.test(String(element.computedStyleMap().get('width')))) return [];
    const inner = [...element.children].filter((child) => !/^(inline|none)/.test(getComputedStyle(child).display));
    return inner.length > 0 ? inner.flatMap(paragraphsIn) : paragraph(element, style);
  }

  const stage = document.createElement('div');
  const blocks = specimens.map(({ page, isFootnote, html }) => {
    stage.insertAdjacentHTML(
      'beforeend',
      `<div class="${page.classes} filling" style="--columns: ${page.columns}"><div class="type-area">` +
        '<div class="text"><div></div></div><div class="footnotes"></div></div></div>',
    );
    const holder = stage.lastElementChild?.querySelector(isFootnote ? '.footnotes' : '.text > div') as Element;
    holder.innerHTML = html;
    return holder.querySelector('[data-token="1"]');
  });
  document.body.append(stage);
  const hasFloat = (block: Element): boolean =>
    [...block.querySelectorAll('*')].some((each) => getComputedStyle(each).float !== 'none');
  const plans = blocks.map((block) => (block && !hasFloat(block) ? paragraphsIn(block) : []));
  const uses = new Map<string, FontUse>();
  for (const walker = document.createTreeWalker(stage, NodeFilter.SHOW_TEXT); walker.nextNode();) {
    const { fontFamily, fontWeight, fontStyle } = getComputedStyle(walker.currentNode.parentElement as Element);
    const use = { families: fontFamily, isBold: Number(fontWeight) >= 600, isItalic: fontStyle !== 'normal' };
    uses.set(JSON.stringify(use), use);
  }
  stage.remove();
  return { plans, faces, uses: [...uses.values()] };
}

/** The widths of short texts, in ems. They are set very large, since the browser rounds to 1/64 of a pixel. */
export function measure(questions: readonly { style: string; texts: readonly string[] }[]): number[][] {
  const [SIZE, LEADING] = [256, 512];
  const stage = document.createElement('div');
  stage.style.cssText = 'contain: strict; width: 0; height: 0';
  const nodes = questions.map(({ style, texts }) => {
    const holder = stage.appendChild(document.createElement('div'));
    holder.style.cssText = `all: initial; display: block; ${style}; font-size: ${SIZE}px; line-height: ${LEADING}px; white-space: pre; font-optical-sizing: none`;
    return holder.appendChild(new Text(texts.join('\n')));
  });
  document.body.append(stage);
  const widths = nodes.map((node, index) => {
    const range = new Range();
    range.selectNodeContents(node);
    const start = (node.parentElement as Element).getBoundingClientRect().top;
    const lines = (questions[index]?.texts ?? []).map(() => 0);
    for (const { top, height, width } of range.getClientRects()) {
      const line = Math.floor((top + height / 2 - start) / LEADING);
      lines[line] = (lines[line] ?? 0) + width / SIZE;
    }
    return lines;
  });
  stage.remove();
  return widths;
}
