export const STYLES = `
:host {
  display: block;
  position: relative;
  box-sizing: border-box;
  width: 100%;
  height: 100%;
  break-inside: avoid;
}
:host([hidden]), [hidden] { display: none !important; }
/* The size that the element asks for, where its container takes its size from its contents. */
.strut { display: grid; grid-template-columns: minmax(0, 560px); height: 300px; max-height: 100%; }

.frame {
  --exposed: var(--nested-arcs-exposed, #1f5fc4);
  --hidden: var(--nested-arcs-hidden, #c2500f);
  --a: var(--nested-arcs-a, #0b7a5b);
  --b: var(--nested-arcs-b, #8b35c4);
  --single: var(--nested-arcs-single, #c01c48);
  color-scheme: light;
}
.frame.dark {
  --exposed: var(--nested-arcs-exposed, #7fb0ff);
  --hidden: var(--nested-arcs-hidden, #ffab66);
  --a: var(--nested-arcs-a, #4fd6a9);
  --b: var(--nested-arcs-b, #d3a0ff);
  --single: var(--nested-arcs-single, #ff8aa5);
  color-scheme: dark;
}
.frame {
  --point: var(--nested-arcs-point, currentColor);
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
  -webkit-touch-callout: none;
  -webkit-tap-highlight-color: transparent;
}
canvas, svg { position: absolute; inset: 0; width: 100%; height: 100%; object-fit: contain; }
.probes { position: absolute; visibility: hidden; forced-color-adjust: none; }
.probes b { transition: color 1ms; }
@media (forced-colors: active) {
  .probes, svg { color: CanvasText; }
}
svg { touch-action: pan-y; }
/* A touch whose first target leaves the document sends no more events, so what comes and goes takes none. */
.axis, .labels, .overlays, .leaving, .hot, .ghost, .leader { pointer-events: none; }
@media (any-pointer: coarse) {
  .arc, .bar, .flow { pointer-events: none; }
}

.rule, .axis path { fill: none; stroke: currentColor; stroke-opacity: 0.45; }
text {
  fill: currentColor;
  stroke: var(--surface);
  stroke-width: 3;
  stroke-linejoin: round;
  stroke-opacity: 0.7;
  paint-order: stroke;
  text-anchor: middle;
}
.axis text { fill-opacity: 0.78; }
.band { fill: currentColor; fill-opacity: 0.07; }

/* Each arc tints what it covers, so depth adds up to a deeper colour. */
.arc { fill: var(--hidden); fill-opacity: 0.13; stroke: var(--hidden); stroke-width: 1.6; }
.arc.exposed { fill: var(--exposed); fill-opacity: 0.07; stroke: var(--exposed); stroke-width: 2.6; }
.ring .arc { fill: none; }
.two-lines .arc { fill: none; stroke-width: 1.6; }
.arc.doubtful { stroke-dasharray: 4 4; }
.arc.depth-2 { stroke-width: 1.25; }
.arc.depth-3 { stroke-width: 1; }
.flow { fill: none; stroke: var(--hidden); stroke-opacity: 0.55; }
.flow.exposed { stroke: var(--exposed); }
.bar { --own: var(--a); fill: var(--own); }
.bar.b { --own: var(--b); }
.bar.met { fill-opacity: 0.3; }
.bar.stays { fill-opacity: 0; stroke: var(--own); }
.faded .arcs, .faded .ribbons { opacity: 0.22; }
.overlays path { fill: none; stroke: currentColor; stroke-width: 2; }
.hot { fill: none; stroke: currentColor; stroke-opacity: 0.18; }
.ghost { fill: currentColor; fill-opacity: 0.3; }

.point { --own: var(--point); fill: var(--own); stroke: var(--surface); stroke-width: 1.5; outline: none; }
.point.a { --own: var(--a); }
.point.b { --own: var(--b); }
.point.single { fill: var(--surface); stroke: var(--own); stroke-width: 2.5; }
.point.single:not(.a, .b) { --own: var(--single); }
.point.quiet { opacity: 0; }
.point.selected { outline: 2px solid var(--faint); outline-offset: 2px; border-radius: 50%; }
.point:focus-visible { outline: 2px solid var(--exposed); outline-offset: 3px; }
.leader { stroke: var(--single); stroke-dasharray: 2 2; }
[part=note] { fill: var(--single); }
[part=count] { font-weight: 600; }

.tools, .actions, .hint, .tooltip, .status { position: absolute; }
.tools, .actions { display: flex; gap: 4px; width: max-content; }
.actions, .tooltip { top: 0; left: 0; }
.tools { flex-wrap: wrap; justify-content: end; max-width: calc(100% - 8px); top: 4px; right: 4px; }
.hint { bottom: 2px; left: 8px; right: 8px; text-align: center; color: var(--muted); pointer-events: none; }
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
@media (pointer: coarse) {
  button { min-width: 32px; height: 32px; }
}
@media print {
  .tools, .actions, .hint, .tooltip { display: none; }
  /* The page's own background may not be printed, and the canvas is not repainted for paper. */
  .frame.dark {
    --surface: #1c1f25;
    background: var(--surface);
    color: #e7e9ee;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }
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
