import { randomBytes } from 'node:crypto';
import { history } from './git.js';

const PEOPLE = { dev: 'write', maintainer: 'maintain', admin: 'admin' };
const SCOPES = ['actions', 'contents', 'issues', 'pull-requests', 'statuses'];
const LEAST_PERMISSIONS = { contents: 'read', issues: 'read', 'pull-requests': 'write', statuses: 'write' };
const TOKEN_PREFIXES = { job: 'ghs', fork: 'ghs', app: 'ghs', pat: 'ghp' };

export const everyScope = (level) => Object.fromEntries(SCOPES.map((scope) => [scope, level]));
export const sameName = (a, b) => a.toLowerCase() === b.toLowerCase();

/** What any host knows. People are logins; their accounts come into being when first named. */
export function createState(dialect, options) {
  let lastId = 1000;
  let clock = Date.parse('2026-06-01T00:00:00Z');
  const state = {
    dialect,
    settings: { ...options.settings },
    repositories: [],
    accounts: new Map([[dialect.jobAccount.login, dialect.jobAccount]]),
    tokens: new Map(),
    violations: [],
    nextId: () => ++lastId,
    /** Hosts count whole seconds, so each event takes one: order shows in the timestamps, and no test has to wait. */
    now() {
      clock += 1000;
      return new Date(clock).toISOString().replace('.000', '');
    },
  };
  const { repository = 'acme/shop', defaultBranch, collaborators, teamMembers, git } = options;
  state.home = addRepository(state, repository, {
    private: options.private ?? true,
    defaultBranch,
    collaborators,
    teamMembers,
    git,
  });
  return state;
}

export function addRepository(state, fullName, options = {}) {
  const [owner, name] = fullName.split('/');
  const repository = {
    id: state.nextId(),
    fullName,
    owner,
    name,
    private: options.private ?? false,
    defaultBranch: options.defaultBranch ?? 'main',
    collaborators: { ...PEOPLE, ...options.collaborators, ...options.teamMembers },
    teamMembers: options.teamMembers,
    git: history(options.git?.folder ?? options.git),
    issues: [],
    statuses: [],
    runs: [],
  };
  state.repositories.push(repository);
  return repository;
}

export const findRepository = (state, fullName) => state.repositories.find((one) => sameName(one.fullName, fullName));

export function account(state, login) {
  const key = login.toLowerCase();
  if (!state.accounts.has(key)) state.accounts.set(key, { login, id: state.nextId() });
  return state.accounts.get(key);
}

export function addToken(state, { kind = 'job', login, permissions, expired = false } = {}) {
  if (!TOKEN_PREFIXES[kind]) throw new Error(`A token's kind is job, fork, app or pat, not ${kind}`);
  const secret = `${TOKEN_PREFIXES[kind]}_${randomBytes(18).toString('hex')}`;
  const owner = { app: 'gatekeeper[bot]', pat: 'maintainer' }[kind] ?? state.dialect.jobAccount.login;
  state.tokens.set(secret, { kind, login: login ?? owner, permissions: granted(state, kind, permissions), expired });
  return secret;
}

function granted(state, kind, permissions) {
  if (kind === 'fork') return everyScope('read');
  if (kind !== 'job') return permissions ?? everyScope('write');
  return state.dialect.ignoresJobPermissions ? everyScope('write') : (permissions ?? LEAST_PERMISSIONS);
}
