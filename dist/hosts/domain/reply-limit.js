export const MAX_REPLY_BYTES = 16 * 1024 * 1024;
export const REPLY_TOO_LARGE = 'The reply is larger than 16 MiB, and was refused.';
/** Far below what overflows the stack when a report is written. */
export const MAX_REPLY_DEPTH = 256;
export const REPLY_TOO_DEEP = `The reply nests deeper than ${MAX_REPLY_DEPTH} levels, and was refused.`;
