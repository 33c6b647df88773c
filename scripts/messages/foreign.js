/** What the user reads that `extract.js` cannot find: commander's words, lone words, and phrases put together far apart. */
export const FOREIGN = [
  ...['Usage:', 'Options:', 'Commands:', 'Arguments:', 'default', 'choices'],
  ...['display help for command', 'output the version number'],
  "error: unknown option '{0}'",
  "error: unknown command '{0}'",
  "error: missing required argument '{0}'",
  "error: required option '{0}' not specified",
  "error: option '{0}' argument missing",
  "error: option '{0}' argument '{1}' is invalid.",
  "error: too many arguments for '{0}'.",
  'Expected {#0} argument but got {#1}.',
  'Expected {#0} arguments but got {#1}.',
  'Allowed choices are {0}.',
  '(Did you mean {0}?)',
  ...[' and ', ' or ', '" and "', '" or "'],
  ...'error warning read published ignored skipped hidden settings entries names sources linked'.split(' '),
  ...'text entry Latin Cyrillic Georgian Greek title year source author publisher location'.split(' '),
  ...['a backup, lock or log', "the system's own", "the repository's own", 'installed packages'],
  ...['"{0}" in the ignore setting', '{0}: kept but not printed: {1}', 'there is no such file', 'the host'],
  ...['the cover', 'the frontispiece', 'ch. {#0}'],
  'Name a folder, and drop the file on the page.',
  ...['would be missing from the book', 'would be printed twice in the book', 'would be cut off in the book'].flatMap(
    (fault) => [`text of {0} ${fault}`, `text of {0} ${fault}, and {#1} more passages have such faults`],
  ),
  ...['a second series', 'a date in words', 'the editor of a part', 'a second host'],
  'the record links to a host that it does not name and that is not in the file',
  '"{0}" may be its page or its length',
  ...['date of access', 'place of publication', 'year', 'numbering', 'system requirements', 'address', 'pages']
    .concat('volume or issue', 'date or number of the issue')
    .map((element) => `no ${element}`),
];
