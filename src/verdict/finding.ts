import type { Finding } from '../domain/finding.js';
import { digest } from '../system/hash.js';

const ID_LENGTH = 12;

/** A finding whose id comes from its rule, its path and `content`: it survives moved lines, and lapses with the content. */
export function createFinding(fields: Omit<Finding, 'id'>, content: unknown): Finding {
  return { id: digest([fields.rule, fields.path, content]).slice(0, ID_LENGTH), ...fields };
}
