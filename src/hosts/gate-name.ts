export const NAME_FORM = 'Give one line of at most 100 characters.';

/** Whether a text can be the marker of a gate's comment, and the context of its status. */
export function isGateName(name: string): boolean {
  return /^[^\p{Cc}]{1,100}$/u.test(name);
}
