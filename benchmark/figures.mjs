// What a benchmark's group is made of: its entries, and the figures that compare them.

export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];

/** Figures compare two entries of one round, and the median over the rounds is taken. */
export const times = (own, other, most) => ({
  of: (round) => round[own].milliseconds / round[other].milliseconds,
  unit: `× ${other}`,
  most,
});
export const plus = (own, other, most) => ({
  of: (round) => round[own].milliseconds - round[other].milliseconds,
  unit: ` ms over ${other}`,
  most,
});
export const memory = (own, most) => ({ of: (round) => round[own].megabytes, unit: ' MB', most });
export const growth = { of: ({ large, small }) => large.megabytes / small.megabytes, unit: '× the memory', most: 1.5 };

export const onOne = (suite, contenders) =>
  Object.entries(contenders).map(([name, contender]) => [name, contender, suite]);
export const tenfold = (suiteOf, size, contender) => [
  ['small', contender, suiteOf(size)],
  ['large', contender, suiteOf(10 * size)],
];
