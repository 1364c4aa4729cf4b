/** A request got no usable answer. The message names the cause. */
export class HttpError extends Error {
  override readonly name = 'HttpError';
  /** `protocol`: the answer came whole, and cannot be read. */
  readonly kind: 'network' | 'protocol';

  constructor(kind: HttpError['kind'], message: string, options?: ErrorOptions) {
    super(message, options);
    this.kind = kind;
  }
}
