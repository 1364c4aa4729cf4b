import type { Question } from '../domain/model.js';
import { digest } from '../system/hash.js';

/** Each section as data, between marks that its text cannot hold. `warn` says so to the model. */
export function asData(sections: Readonly<Record<string, string>>, warn: (mark: string) => string): string[] {
  const mark = `DATA-${digest(sections).slice(0, 16)}`;
  const data = Object.entries(sections).flatMap(([title, text]) =>
    text.trim() ? `${title}:\n${mark}\n${text.trim()}\n${mark}` : [],
  );
  return [warn(mark), ...data];
}

/** Not every server honours the format that a request asks for, so the schema is in the prompt too. */
export function withSchema({ prompt, schema }: Question): string {
  return `${prompt}\n\nThe schema:\n${JSON.stringify(schema)}`;
}
