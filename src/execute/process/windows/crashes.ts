/** Windows has no signals: a program that crashes exits with the code of its exception. */
const CRASHES = new Map([
  [0x80000003, 'breakpoint'],
  [0xc0000005, 'access violation'],
  [0xc0000006, 'in-page error'],
  [0xc0000017, 'out of memory'],
  [0xc000001d, 'illegal instruction'],
  [0xc000007b, 'invalid image format'],
  [0xc000008e, 'floating-point division by zero'],
  [0xc0000094, 'integer division by zero'],
  [0xc0000095, 'integer overflow'],
  [0xc0000096, 'privileged instruction'],
  [0xc00000fd, 'stack overflow'],
  [0xc0000135, 'a DLL was not found'],
  [0xc0000139, 'an entry point was not found in a DLL'],
  [0xc000013a, 'ended by Ctrl-C'],
  [0xc0000142, 'a DLL failed to initialise'],
  [0xc0000374, 'heap corruption'],
  [0xc0000409, 'abort or stack buffer overrun'],
  [0xe06d7363, 'uncaught C++ exception'],
]);

/** An exit status as a crash, such as `0xC0000005, access violation`, if it is one. */
export function crashOf(exitCode: number | null): string | undefined {
  const code = (exitCode ?? 0) >>> 0;
  const name = CRASHES.get(code);
  if (name === undefined && code >>> 16 !== 0xc000) return undefined;
  return `0x${code.toString(16).toUpperCase()}${name ? `, ${name}` : ''}`;
}
