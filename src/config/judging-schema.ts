import type { JsonPath } from '../domain/json.js';

export const judgingFields = {};

export function isJudgingText(_path: JsonPath): boolean {
  return false;
}
