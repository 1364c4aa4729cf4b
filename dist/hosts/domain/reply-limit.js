export const MAX_REPLY_BYTES = 16 * 1024 * 1024;
export const REPLY_TOO_LARGE = 'The reply is larger than 16 MiB, and was refused.';
