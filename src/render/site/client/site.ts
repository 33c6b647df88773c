// The script of every page. All that it does is an addition to pages that read without it.
import { fill } from '../../../words/table.js';
import { CITATION_FORMATS, citationFile } from './citation-formats.js';
import { loadData } from './data.js';
import { element, part, saveFile } from './dom.js';

const CONFIRMATION_MS = 2500;

async function copy(source: HTMLElement, text: string): Promise<boolean> {
  try {
    // With the HTML, a word processor keeps the italics.
    const flavours = { 'text/plain': text, ...(source.tagName !== 'PRE' && { 'text/html': source.innerHTML }) };
    const blobs = Object.entries(flavours).map(([type, content]) => [type, new Blob([content], { type })] as const);
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
    return true;
  } catch {
    // A site without HTTPS has no clipboard object.
    getSelection()?.selectAllChildren(source);
    return document.execCommand('copy');
  }
}

function copyButton(label: string, source: HTMLElement, text: () => string): HTMLElement {
  const button = element('button', { type: 'button', 'aria-live': 'polite' }, label);
  const confirm = (isCopied: boolean): void => {
    if (isCopied) button.textContent = part('entry').dataset['copied'] ?? label;
    setTimeout(() => (button.textContent = label), CONFIRMATION_MS);
  };
  button.onclick = () => void copy(source, text()).then(confirm);
  return button;
}

/** The page binds each mark to the word before it, which a plain text should not carry off. */
const plainText = ({ textContent }: Element): string => textContent.replace(/\u00a0(?=[-—–:;=+/])/g, ' ');

function addCitationButtons(): void {
  const { copy = '', copyDescription = '', save = '' } = part('entry').dataset;
  const description = part('description');
  const paragraphs = (): string => Array.from(description.children, plainText).join('\n');
  part('actions').prepend(copyButton(copyDescription, description, paragraphs));
  for (const citation of document.querySelectorAll<HTMLElement>('[data-part="citation"]'))
    citation.after(copyButton(copy, citation, () => plainText(citation)));
  const fileName = (location.pathname.split('/').at(-1) ?? '').replace(/\.html$/, '');
  for (const format of CITATION_FORMATS) {
    const { id, extension, mediaType } = format;
    const source = part(id);
    const text = (): string => (id === 'ris' ? citationFile(format, [source.textContent]) : source.textContent);
    const saveButton = element('button', { type: 'button' }, save);
    saveButton.onclick = () => saveFile(`${fileName}.${extension}`, mediaType, text());
    source.after(element('p', { class: 'actions' }, copyButton(copy, source, text), saveButton));
  }
}

async function goToNumber(): Promise<void> {
  const typed = new URLSearchParams(location.search).get('n')?.trim();
  if (!typed) return;
  const urls = await loadData('numbers');
  const [, whole = '', suffix = ''] = /0*(\d+) ?(\p{L}*(?:-\d+)?)/u.exec(typed.toLowerCase()) ?? [];
  const url = urls[whole + suffix] ?? urls[whole];
  if (url) return location.replace(`../${url}`);
  const message = part('no-such-number');
  message.textContent = fill(message.dataset['message'] ?? '', { number: typed });
}

/** Makes each heading of an index a link to all its entries on the search page. */
function linkHeadings(): void {
  const { facet, label } = part('index').dataset;
  if (!facet) return;
  const path: string[] = [];
  for (const line of part('index').querySelectorAll<HTMLElement>('[data-heading]')) {
    path.length = Number(line.getAttribute('aria-level')) - 1;
    path.push(line.dataset['heading'] ?? '');
    const term = line.querySelector('.term');
    if (!term || !line.querySelector('.reference')) continue;
    const href = `../search/index.html?${new URLSearchParams({ [facet]: path.join(' / ') })}`;
    term.replaceChildren(element('a', { href, title: label }, ...term.childNodes));
  }
}

document.addEventListener('keydown', (event) => {
  const isTyping = event.target instanceof HTMLElement && event.target.matches('input, textarea, select');
  if (event.key !== '/' || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  document.querySelector<HTMLElement>('input[name="q"]')?.focus();
});

const BY_PAGE: Readonly<Record<string, () => unknown>> = {
  entry: addCitationButtons,
  numbers: goToNumber,
  index: linkHeadings,
};
BY_PAGE[document.body.dataset['page'] ?? '']?.();
