import { pending } from '../model/pending.js';
import type { Content } from '../model/content.js';
import type { RenderJob } from '../render/job.js';

export const makeCards = (_job: RenderJob, _content: Content): Promise<Uint8Array> => pending('Cards');
