import { conformance } from '../support/conformance.js';

conformance('ussr-1970');
conformance('georgia-1954');
