export const LANGUAGES = ['node', 'python', 'go', 'java', 'rust'] as const;
/** `enterprise` is GitHub Enterprise Server. */
export const HOSTS = ['github', 'enterprise', 'gitea', 'forgejo'] as const;

export type Language = (typeof LANGUAGES)[number];
export type HostKind = (typeof HOSTS)[number];
