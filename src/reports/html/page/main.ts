import { badge, el } from './dom.js';
import { drawReport } from './report.js';

const { outcome, lead, sections } = drawReport((file) => document.getElementById(file)?.textContent ?? undefined);

document.title = `Greenproof: ${outcome}`;
document
  .querySelector('main')
  ?.append(el('div', el('header', el('h1', 'Greenproof ', badge(outcome)), lead), sections));
