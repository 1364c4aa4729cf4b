import { describe, expect, it } from 'vitest';
import { parseIssueFile } from '../../../src/issues/requirements/issue-file.js';

describe('parseIssueFile', () => {
  it('keeps the whole text and the path', () => {
    const body = '\ufeff---\r\nid: 007\r\ntitle: Number the trays\r\n---\r\n# Other\r\n';
    expect(parseIssueFile('tasks/a.md', body)).toEqual({
      id: '007',
      title: 'Number the trays',
      body,
      path: 'tasks/a.md',
    });
  });

  it.each([
    ['id: "1.10" # kept', '1.10'],
    ['id: TASK-7 # kept', 'TASK-7'],
    ['id:', 'a.b'],
    ['id: null', 'a.b'],
    ['parent:\n  id: 3', 'a.b'],
  ])('reads the id of %j', (frontMatter, id) => {
    expect(parseIssueFile('tasks\\a.b.md', `---\n${frontMatter}\n---\n`).id).toBe(id);
  });

  it('takes a name without an extension whole', () => {
    expect(parseIssueFile('tasks/45', '').id).toBe('45');
  });

  it.each([
    ["---\ntitle: 'Ines''s trays'\n---", "Ines's trays"],
    ['---\ntitle: >-\n  Number\n  the trays\nid: 1\n---', 'Number the trays'],
    ['---\ntitle: Fix: trays\n---', 'Fix: trays'],
    ['---\n# a comment\nid: 1\n---\n```\n# code\n```\n## Two\n# The *first* one', 'The first one'],
    ['Underlined\n===', 'Underlined'],
    ['No heading', ''],
  ])('reads the title of %j', (text, title) => {
    expect(parseIssueFile('a.md', text).title).toBe(title);
  });
});
