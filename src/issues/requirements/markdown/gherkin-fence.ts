import { isBackground, isGherkinFrame, scenarioName, stepOf } from '../words/gherkin.js';

/** Many authors leave out the fence's language. */
export function isGherkin(language: string, texts: readonly string[]): boolean {
  if (/^(?:gherkin|feature|cucumber)\b/.test(language)) return true;
  const steps = new Set(texts.map(stepOf));
  return /^(?:|text|txt|plain)$/.test(language) && steps.has('given') && steps.has('then');
}

/** Blanks what only frames the scenarios: the feature's story, the background, examples, tags and comments. */
export function withoutFrames(texts: readonly string[]): string[] {
  let inFrame = false;
  let inBackground = false;
  let inString = false;
  return texts.map((text) => {
    if (text.startsWith('"""')) inString = !inString;
    if (inString || /^(?:[#@|]|""")/.test(text)) return '';
    if (isGherkinFrame(text)) [inFrame, inBackground] = [true, isBackground(text)];
    else if (scenarioName(text) !== undefined || (!inBackground && /given|when/.test(stepOf(text) ?? '')))
      inFrame = false;
    return inFrame ? '' : text;
  });
}
