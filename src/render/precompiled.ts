export const TEMPLATE_OPTIONS = { preventIndent: true, knownHelpersOnly: true };

/** Compiled templates by their source. `scripts/join-modules.js` puts the built-in ones here, for the command alone. */
export const PRECOMPILED = new Map<string, TemplateSpecification>();
