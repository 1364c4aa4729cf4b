/** Plain where YAML allows it and reads it as text. */
export function quoted(text: string): string {
  const isPlain = /^[\w./](?:[\w ./=@-]|:(?=[\w/]))*$/.test(text) && !text.endsWith(' ');
  const isOtherValue = /^(?:true|false|null|\.inf|\.nan)$/i.test(text) || !Number.isNaN(Number(text));
  return isPlain && !isOtherValue ? text : JSON.stringify(text);
}

/** The lines that are given, as a file's text. */
export function lines(...all: (string | false | undefined)[]): string {
  return `${all.filter((line) => typeof line === 'string').join('\n')}\n`;
}
