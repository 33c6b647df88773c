import { conformance } from '../support/conformance.js';

for (const style of ['isbd', 'isbd-g', 'georgia-2009', 'gost-2003', 'gost-2018']) conformance(style);
