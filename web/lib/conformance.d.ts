// Has tsc check the source against nestmatch.d.ts, which is written by hand. Nothing imports this.
import type * as Source from './index.js';
import type * as Declared from './nestmatch.js';
import type { SERVED } from './options.js';

type Check<Fact extends true> = Fact;
type Same<A, B> = [A, B] extends [B, A] ? true : false;

/** Each function takes what its last overload takes, and returns what that promises. */
type Implements<Name extends keyof typeof Declared> = (typeof Source)[Name] extends (
  ...args: Parameters<(typeof Declared)[Name]>
) => ReturnType<(typeof Declared)[Name]>
  ? true
  : false;

/** The options that a call accepts when it runs are the declared ones. */
type Takes<Call extends keyof typeof SERVED, Options, Others> = Same<
  (typeof SERVED)[Call][number],
  keyof Options | Others
>;

export type Checks = [
  Check<Same<keyof typeof Source, keyof typeof Declared>>,
  Check<{ [Name in keyof typeof Declared]: Implements<Name> }[keyof typeof Declared]>,
  Check<Takes<'match', Declared.MatchOptions, 'position' | 'group'>>,
  Check<Takes<'assign', Declared.AssignOptions, 'position' | 'group'>>,
  Check<Takes<'align', Declared.AlignOptions, 'position' | 'group'>>,
  Check<Takes<'transport', Declared.TransportOptions, 'position' | 'group' | 'mass'>>,
  Check<Takes<'distances', Declared.DistanceOptions, 'position' | 'mass'>>,
  Check<Takes<'pyramid', Declared.PyramidOptions, 'position' | 'method'>>,
];
