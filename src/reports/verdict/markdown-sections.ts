import { count } from '../../domain/text.js';
import { link } from '../markdown-text.js';
import type { Page } from './page.js';

/** A part of the page whose items can be left out one by one. */
export interface Section {
  head: string;
  items: string[];
  joint: string;
  noun: string;
  /** The most of the remaining space that it may take, so that later sections are not crowded out. */
  share: number;
}

/** Cuts between items only, so that no table, fold or code block is left open. */
export function fit(sections: readonly Section[], space: number, page: Page): string[] {
  let left = space;
  return sections
    .filter(({ items }) => items.length > 0)
    .map(({ head, items, joint, noun, share }) => {
      let size = Buffer.byteLength(head);
      const end = items.findIndex((item) => {
        size += Buffer.byteLength(item + joint);
        return size > left * share;
      });
      const text = end === 0 ? '' : head + (end < 0 ? items : items.slice(0, end)).join(joint);
      left -= Buffer.byteLength(text);
      return end < 0
        ? text
        : `${text}\n\n*Not shown: ${count(items.length - end, noun)}. See the ${link('full report', page.runUrl)}.*`.trimStart();
    });
}
