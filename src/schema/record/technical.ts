import type { Patent, Standard, TechnicalFields, Thesis } from '../../model/record/index.js';
import { convert, date, flag, map, several, text, type Fields } from '../index.js';
import { persons } from './names.js';

const thesis = map<Thesis>({
  abstract: [flag, "This is the author's abstract of the thesis."],
  degree: [text, '`candidate`, `doctor`, or another degree as it should print.'],
  field: [text, 'The branch of learning, such as `техн. наук`.'],
  speciality: [text, 'The code of the speciality.'],
});

const standard = map<Standard>({
  designation: [text, 'The designation, such as `ГОСТ 7.1-2003`.'],
  replaces: [convert(several(text), (all) => all.join(', ')), 'The standards that it replaces.'],
  effective: [date, 'When it came into force.'],
  approved: [date, 'When it was approved.'],
  expires: [date, 'Until when it is in force.'],
  udc: [text, 'The UDC number.'],
  group: [text, 'The classification group.'],
  country: [text, 'The country.'],
  countryCode: [text, "The country's code."],
});

const patent = map<Patent>({
  kind: [text, 'The kind of document, such as `а. с.`'],
  number: [text, "The document's number."],
  country: [text, 'The country.'],
  holder: [text, 'The holder or applicant.'],
  inventor: [persons, 'The inventors.'],
  application: [text, "The application's number."],
  filed: [date, 'When it was filed.'],
  published: [date, 'When it was published.'],
  bulletin: [text, 'The number of the bulletin.'],
  priority: [text, 'The priority claimed.'],
  dependsOn: [text, 'The number of the document that a dependent one rests on.'],
  additionTo: [text, 'The number of the patent that an additional one adds to.'],
  class: [text, 'The national class.'],
  ipc: [text, 'The International Patent Classification.'],
});

export const technicalFields: Fields<TechnicalFields> = {
  thesis: [thesis, 'Details of a thesis.'],
  standard: [standard, 'Details of a standard.'],
  patent: [patent, 'Details of a patent.'],
};
