// Starts a thread on the joined file that its one argument names.
import { loadJoined } from './joined.js';

loadJoined(process.argv[2] ?? '');
