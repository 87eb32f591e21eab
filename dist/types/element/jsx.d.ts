// Opt-in types for <nested-arcs> in React's JSX.
import type { DetailedHTMLProps, HTMLAttributes, SyntheticEvent } from 'react';
import type { NestedArcsEvent } from './host.js';
import type { AlignOptions, Cost } from 'nestmatch';
import type { List, NestedArcs, Overlay } from './nested-arcs.js';

type EditHandler = {
  // A method, so that a handler typed with one of React's own events is accepted too.
  handle(event: SyntheticEvent<NestedArcs> & { target: NestedArcs }): void;
}['handle'];

export interface NestedArcsProps {
  points?: List;
  pointsB?: List;
  'points-b'?: string;
  masses?: List;
  massesB?: List;
  'masses-b'?: string;
  normalize?: boolean | '';
  period?: number | string | null;
  labels?: readonly string[] | string | null;
  cost?: Cost | { alpha?: number } | string | null;
  skipCost?: number | string | null;
  'skip-cost'?: number | string;
  amount?: number | string | null;
  within?: AlignOptions['within'] | string | null;
  groups?: readonly string[] | string | null;
  editable?: boolean | '';
  axis?: 'number' | 'time';
  overlays?: readonly Overlay[] | string | null;
  highlight?: readonly [number, number] | string | null;
  onInput?: EditHandler;
  onChange?: EditHandler;
  /** @deprecated React does not attach this when it hydrates. Use `onInput`. */
  oninput?: (event: NestedArcsEvent) => void;
  /** @deprecated React does not attach this when it hydrates. Use `onChange`. */
  onchange?: (event: NestedArcsEvent) => void;
  /** React does not attach this when it hydrates. After a server render, listen through a ref. */
  onresult?: (event: NestedArcsEvent) => void;
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'nested-arcs': Omit<
        DetailedHTMLProps<HTMLAttributes<NestedArcs>, NestedArcs>,
        'onInput' | 'onChange'
      > &
        NestedArcsProps;
    }
  }
}
