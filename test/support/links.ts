import type { Output } from '../../src/model/output.js';

const ROOT = 'http://site.invalid/under/a/path/';

const REFERENCES: Record<string, RegExp> = {
  html: /<\w[^>]*? (?:href|src|action)="([^"]*)"/g,
  css: /url\((?!["']?data:)["']?([^"')]+)/g,
};

/**
 * Every fault among a site's links: a missing file or anchor, an id used twice, an address that would break under a
 * sub-path, or something loaded from another host.
 */
export function brokenLinks(files: Output) {
  const texts = new Map<string, string>();
  for (const [path, make] of files) if (/\.(html|css)$/.test(path)) texts.set(path, Buffer.from(make()).toString());
  const faults: string[] = [];
  const anchors = new Map<string, Set<string>>();
  for (const [path, text] of texts) {
    const ids = new Set<string>();
    anchors.set(path, ids);
    for (const [, id = ''] of text.matchAll(/<\w[^>]*? id="([^"]*)"/g)) {
      if (ids.has(id)) faults.push(`${path}: the id ${id} is used twice`);
      ids.add(id);
    }
  }
  for (const [path, text] of texts) {
    for (const [tag, address = ''] of text.matchAll(REFERENCES[path.replace(/.*\./, '')]!)) {
      if (/^\w+:/.test(address) && /^<a |rel="(?:canonical|alternate)"/.test(tag)) continue;
      const url = new URL(address.replaceAll('&#x3D;', '=').replaceAll('&#x27;', "'"), ROOT + path);
      const target = decodeURIComponent((url.origin + url.pathname).slice(ROOT.length));
      if (!url.href.startsWith(ROOT)) faults.push(`${path}: ${address} leaves the site`);
      else if (!files.has(target)) faults.push(`${path}: ${address} has no file`);
      else if (url.hash && anchors.has(target) && !anchors.get(target)?.has(decodeURIComponent(url.hash.slice(1))))
        faults.push(`${path}: ${address} has no anchor`);
    }
  }
  return faults;
}
