import { existsSync, readFileSync } from 'node:fs';
import { parse } from 'yaml';

/** The variables that describe a job to its steps. Forgejo sets each GITHUB_ one under its own name as well. */
export function jobVariables({ server, event, payload, target, run, workspace, files }) {
  const { repository } = server;
  const actor = payload.sender?.login ?? 'dev';
  const github = {
    ...files,
    ACTIONS: 'true',
    ACTION: '__self',
    ACTOR: actor,
    TRIGGERING_ACTOR: actor,
    API_URL: server.apiUrl,
    GRAPHQL_URL: server.graphqlUrl ?? '',
    SERVER_URL: server.url,
    EVENT_NAME: event,
    SHA: target.sha,
    REF: target.ref,
    REF_NAME: target.ref.replace(/^refs\/\w+\//, ''),
    REF_TYPE: 'branch',
    BASE_REF: payload.pull_request?.base.ref ?? '',
    HEAD_REF: payload.pull_request?.head.ref ?? '',
    REPOSITORY: repository.fullName,
    REPOSITORY_ID: String(repository.id),
    REPOSITORY_OWNER: repository.owner,
    JOB: run.jobs[0].name,
    RUN_ID: String(run.id),
    RUN_NUMBER: String(server.runs.indexOf(run) + 1),
    RUN_ATTEMPT: String(run.attempt),
    WORKFLOW: run.name,
    WORKFLOW_REF: `${repository.fullName}/${run.path}@${target.ref}`,
    WORKFLOW_SHA: target.sha,
    WORKSPACE: workspace,
  };
  const { name } = server.state.dialect;
  const own = { forgejo: prefixed('FORGEJO', github), gitea: { GITEA_ACTIONS: 'true' } }[name];
  return { CI: 'true', ...prefixed('GITHUB', github), ...own };
}

/** Only GitHub keeps the token out of the environment unless a workflow puts it there. */
export function tokenVariables(server, token) {
  const { name } = server.state.dialect;
  return name === 'github' ? {} : { GITHUB_TOKEN: token, [`${name.toUpperCase()}_TOKEN`]: token };
}

export function runnerVariables(folders) {
  const machine = { OS: 'Linux', ARCH: 'X64', NAME: 'loopback', ENVIRONMENT: 'github-hosted' };
  return prefixed('RUNNER', { ...machine, ...folders });
}

/** Every declared input gets a variable, an empty one if need be. Undeclared ones pass too: the runner only warns. */
export function inputVariables(metadata, inputs, context) {
  const declared = existsSync(metadata) ? (parse(readFileSync(metadata, 'utf8')).inputs ?? {}) : {};
  const defaults = Object.entries(declared).map(([name, input]) => [name, evaluate(input.default ?? '', context)]);
  const all = [...defaults, ...Object.entries(inputs)];
  return Object.fromEntries(
    all.map(([name, value]) => [`INPUT_${name.replaceAll(' ', '_').toUpperCase()}`, String(value)]),
  );
}

function evaluate(text, context) {
  return String(text).replace(/\$\{\{\s*(.*?)\s*\}\}/g, (_, expression) => {
    const value = context[expression.replace('.', '_').toUpperCase()];
    if (value === undefined) throw new Error(`The test runner cannot evaluate ${expression}`);
    return value;
  });
}

function prefixed(prefix, values) {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [`${prefix}_${name}`, value]));
}
