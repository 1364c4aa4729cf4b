import type { ProjectFiles } from './project-files.js';

/** The variable that each provider's libraries read, and what marks such a library in a manifest. */
const PROVIDERS: Record<string, RegExp | undefined> = {
  OPENAI_API_KEY: /openai/i,
  ANTHROPIC_API_KEY: /anthropic/i,
  GEMINI_API_KEY: /google[/.-](?:golang\.org\/)?gen(?:ai|erative-?ai)/i,
  GOOGLE_GENERATIVE_AI_API_KEY: /@ai-sdk\/google"/,
  MISTRAL_API_KEY: /mistral/i,
  GROQ_API_KEY: /\bgroq(?:-sdk)?\b/i,
  OPENROUTER_API_KEY: /openrouter/i,
  AZURE_OPENAI_API_KEY: undefined,
  GOOGLE_API_KEY: undefined,
  AI_GATEWAY_API_KEY: undefined,
  DEEPSEEK_API_KEY: undefined,
  XAI_API_KEY: undefined,
};

const MANIFESTS = [
  'package.json',
  'pyproject.toml',
  'requirements.txt',
  'setup.py',
  'setup.cfg',
  'go.mod',
  'pom.xml',
  'Cargo.toml',
];
const EXAMPLES = ['.env.example', '.env.sample', '.env.template'];
const SOURCE = /\.(?:[cm]?[jt]sx?|py|go|java|rs)$/;
const MAX_SOURCES = 500;

/** The keys that the project's libraries read or its files name. Only those of models, since a pull request's code gets them. */
export function modelKeysOf({ list, read }: ProjectFiles, config: string): string[] {
  const manifests = MANIFESTS.map(read).join('\n');
  const files = [config, ...EXAMPLES, ...list.filter((file) => SOURCE.test(file)).slice(0, MAX_SOURCES)];
  const named = new Set(files.flatMap((file) => read(file).match(/\b[A-Z_]{1,40}_API_KEY\b/g) ?? []));
  return Object.entries(PROVIDERS).flatMap(([key, library]) => (named.has(key) || library?.test(manifests) ? key : []));
}
