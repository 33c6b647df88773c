type Child = Node | string | false | undefined;

function filled<Made extends Element>(made: Made, attributes: object, children: readonly Child[]): Made {
  for (const [name, value] of Object.entries(attributes) as [string, string | number | boolean | undefined][])
    if (value !== undefined && value !== false) made.setAttribute(name, value === true ? '' : String(value));
  made.append(...children.filter((child) => child !== undefined && child !== false));
  return made;
}

/** Makes an element. Strings become text, never markup. */
export const element = <Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: object,
  ...children: Child[]
): HTMLElementTagNameMap[Name] => filled(document.createElement(name), attributes, children);

export const svgElement = (name: string, attributes: object, ...children: Child[]): SVGElement =>
  filled(document.createElementNS('http://www.w3.org/2000/svg', name), attributes, children);

/** The element that a template marks with `data-part`. A spare one stands in where a user's template leaves it out. */
export const part = <Found extends HTMLElement = HTMLElement>(name: string, within: ParentNode = document): Found =>
  within.querySelector<Found>(`[data-part="${name}"]`) ?? (document.createElement('input') as HTMLElement as Found);

export function saveFile(name: string, mediaType: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: `${mediaType};charset=utf-8` }));
  element('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
