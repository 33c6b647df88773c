import { UsageError } from './diagnostic.js';

/** Refuses a feature whose place is laid out but which is not built yet. */
export function pending(feature: string): never {
  throw new UsageError(`${feature} is not available yet`, 'Use a later version of Pinakes.');
}
