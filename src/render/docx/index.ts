import { pending } from '../../model/pending.js';
import type { RenderJob } from '../job.js';

export const renderDocx = (_job: RenderJob): Promise<Uint8Array> => pending('The Word file');
