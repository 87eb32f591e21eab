export const STYLES = `
:host {
  display: block;
  position: relative;
  box-sizing: border-box;
  width: 100%;
  height: 100%;
  /* Where the container's own height is automatic. */
  contain: size;
  contain-intrinsic-height: 300px;
}
:host([hidden]), [hidden] { display: none !important; }

.frame {
  --exposed: var(--nested-arcs-exposed, light-dark(#1f5fc4, #7fb0ff));
  --hidden: var(--nested-arcs-hidden, light-dark(#c2500f, #ffab66));
  --point: var(--nested-arcs-point, currentColor);
  --a: var(--nested-arcs-a, light-dark(#0b7a5b, #4fd6a9));
  --b: var(--nested-arcs-b, light-dark(#8b35c4, #d3a0ff));
  --single: var(--nested-arcs-single, light-dark(#c01c48, #ff8aa5));
  --surface: var(--nested-arcs-surface, Canvas);
  --faint: color-mix(in srgb, currentColor 28%, transparent);
  --muted: color-mix(in srgb, currentColor 78%, transparent);
  position: absolute;
  inset: 0;
  overflow: clip;
  direction: ltr;
  font: 12px/1.35 system-ui, sans-serif;
  font-variant-numeric: tabular-nums;
  -webkit-user-select: none;
  user-select: none;
}
canvas, svg { position: absolute; inset: 0; width: 100%; height: 100%; }
svg { touch-action: pan-y; }
/* A touch whose first target leaves the document sends no more events, so what comes and goes takes none. */
.axis, .notes, .overlays, .leaving { pointer-events: none; }
@media (any-pointer: coarse) {
  .arc { pointer-events: none; }
}

.rule, .axis line { stroke: currentColor; stroke-opacity: 0.45; }
.axis text { fill-opacity: 0.78; }
.band { fill: currentColor; fill-opacity: 0.07; }

/* Each arc tints what it covers, so depth adds up to a deeper colour. */
.arc { fill: var(--hidden); fill-opacity: 0.13; stroke: var(--hidden); stroke-width: 1.6; }
.arc.exposed { fill: var(--exposed); fill-opacity: 0.07; stroke: var(--exposed); stroke-width: 2.6; }
.arc.depth-2 { stroke-width: 1.25; }
.arc.depth-3 { stroke-width: 1; }
.faded .arcs { opacity: 0.22; }
.overlays path { fill: none; stroke: currentColor; stroke-width: 2; }
.hot { fill: none; stroke: currentColor; stroke-width: 7; stroke-opacity: 0.18; }
.ghost { fill: currentColor; fill-opacity: 0.3; }

.point { --own: var(--point); fill: var(--own); stroke: var(--surface); stroke-width: 1.5; outline: none; }
.point.a { --own: var(--a); }
.point.b { --own: var(--b); }
.point.single { fill: var(--surface); stroke: var(--own); stroke-width: 2.5; }
.point.single:not(.a, .b) { --own: var(--single); }
.point.quiet { opacity: 0; }
.point.selected { outline: 2px solid var(--faint); outline-offset: 2px; border-radius: 50%; }
.point:focus-visible { outline: 2px solid var(--exposed); outline-offset: 3px; }
.notes path { stroke: var(--single); stroke-dasharray: 2 2; }
.notes text {
  fill: var(--single);
  stroke: var(--surface);
  stroke-width: 3;
  paint-order: stroke;
  text-anchor: middle;
}

.tools, .actions, .hint, .tooltip, .status { position: absolute; }
.tools, .actions { display: flex; gap: 4px; width: max-content; }
.tools { top: 4px; right: 4px; }
.hint { bottom: 6px; left: 8px; right: 8px; text-align: center; color: var(--muted); pointer-events: none; }
button {
  min-width: 28px;
  height: 28px;
  padding: 0 8px;
  border: 1px solid var(--faint);
  border-radius: 6px;
  background: var(--surface);
  color: inherit;
  font: inherit;
  cursor: pointer;
}
button:hover { border-color: currentColor; }
button.a { color: var(--a); }
button.b { color: var(--b); }
.tooltip, .status:not(:empty) {
  box-sizing: border-box;
  width: max-content;
  max-width: calc(100% - 8px);
  padding: 4px 8px;
  border: 1px solid var(--faint);
  border-radius: 6px;
  background: var(--surface);
  white-space: pre-line;
  overflow-wrap: anywhere;
  pointer-events: none;
}
.status { top: 40%; left: 50%; translate: -50% -50%; font-size: 13px; }
.status.error { color: var(--single); }
.status.busy::before {
  content: '';
  display: inline-block;
  width: 9px;
  height: 9px;
  margin: 0 7px -2px 0;
  border: 2px solid var(--faint);
  border-top-color: var(--exposed);
  border-radius: 50%;
}
@media (prefers-reduced-motion: no-preference) {
  .status.busy::before { animation: turn 0.8s linear infinite; }
}
@keyframes turn { to { rotate: 1turn; } }
`;
