import type { Priority, RESIDUAL_KINDS } from '../../domain/finding.js';
import type { Place } from '../../domain/places.js';
import type { Source } from './source.js';

/** One kind of leftover. */
export interface Rule {
  kind: (typeof RESIDUAL_KINDS)[number];
  priority: Priority;
  /** Lines that do not match are passed over, so that most files are never parsed. */
  trigger: RegExp;
  /** Where it applies. Left out, that is everywhere. */
  places?: readonly Place[];
  message: string;
  fix: string;
  /** What makes this leftover the same one after its line is moved or edited. Nothing where the line is innocent. */
  subjectAt(source: Source, at: number): string | undefined;
}
