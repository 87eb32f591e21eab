// Opt-in types for <nested-arcs> in React's JSX.
import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { NestedArcsEvent } from './host.cjs';
import type { Cost } from 'nestmatch';
import type { List, NestedArcs, Overlay } from './nested-arcs.cjs';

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
  cost?: Cost | string | null;
  skipCost?: number | string | null;
  'skip-cost'?: number | string;
  amount?: number | string | null;
  editable?: boolean | '';
  axis?: 'number' | 'time';
  overlays?: readonly Overlay[] | string | null;
  highlight?: readonly [number, number] | string | null;
  oninput?: (event: NestedArcsEvent) => void;
  onchange?: (event: NestedArcsEvent) => void;
  onresult?: (event: NestedArcsEvent) => void;
}

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      'nested-arcs': DetailedHTMLProps<HTMLAttributes<NestedArcs>, NestedArcs> & NestedArcsProps;
    }
  }
}
