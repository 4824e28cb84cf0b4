/** A path as Git writes it in a patch and reads it in a list: in C's quotes, if it has to be. */
export function quotePath(path: string): string {
  const escaped = path.replace(/["\\\0-\x1f\x7f]/g, (character) =>
    '"\\'.includes(character) ? `\\${character}` : `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return escaped === path ? path : `"${escaped}"`;
}
