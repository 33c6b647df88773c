import type { PictureField } from '../model/attachment.js';
import type { AccessFields } from '../model/record/index.js';
import { asField, list, map, text, type Fields } from './index.js';

const file = [
  text,
  'The path of the file, from the file that names it or from the top of the content folder.',
] as const;
const title = [text, 'The words of the link.'] as const;

export const pictureShape = map<PictureField>(
  {
    file,
    caption: [text, 'Printed under the picture.'],
    alt: [text, 'What it shows, for readers who cannot see it. Default: the caption.'],
  },
  { short: asField('file', text), required: ['file'] },
);

export const enclosureFields: Fields<Pick<AccessFields, 'picture' | 'files' | 'links'>> = {
  picture: [pictureShape, 'A picture of the item, such as its title page.'],
  files: [
    list(map<{ file: string; title?: string }>({ file, title }, { short: asField('file', text), required: ['file'] })),
    'Files to publish with the entry, such as a scan.',
  ],
  links: [
    list(
      map<{ url: string; title?: string }>(
        { url: [text, 'The address on the web.'], title },
        { short: asField('url', text), required: ['url'] },
      ),
    ),
    'Addresses on the web that are no part of the description, such as a digitised copy.',
  ],
};
