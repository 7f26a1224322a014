import { LIGHT } from '../../cartography/map-colours.ts';
import { Markup } from './markup.ts';
import { PAGE_WIDTH_PX } from './view.ts';

const SOFT = '#566170';
const WARNED = '#8a5a00';
const RULE = '#d5dae1';

const MAP_RULES = `.map > text { stroke: ${LIGHT.halo}; stroke-width: 2.5; stroke-opacity: 0.85; stroke-linejoin: round; paint-order: stroke }
.map .main { font-weight: 600 }
.map .place, .map .grid { fill: ${LIGHT.text} }
.map .grid { stroke: none }
.map .leader { stroke: ${LIGHT.ink}; stroke-width: 0.6 }`;

export const SHEET_STYLE = new Markup(`
${MAP_RULES}
.strong { font-weight: 700 }
.warned { fill: ${WARNED} }
.soft { fill: ${SOFT} }
`);

/** The page has no size of its own, so that it prints on whatever paper the printer holds. */
export const STYLE = new Markup(`
@page { margin: 15mm 15mm 17mm; @bottom-right { content: counter(page) " of " counter(pages); font: 8pt Helvetica, Arial, sans-serif; color: ${SOFT} } }
* { box-sizing: border-box; margin: 0; padding: 0 }
html { font: 12px/1.45 "Helvetica Neue", Helvetica, Arial, sans-serif; color: ${LIGHT.ink}; background: #fff; print-color-adjust: exact; -webkit-print-color-adjust: exact }
body { max-width: ${PAGE_WIDTH_PX}px; margin: auto; overflow-wrap: break-word; font-variant-numeric: tabular-nums }
@media screen { body { box-sizing: content-box; padding: 32px 16px 64px } article + article, nav ~ article { margin-top: 48px } }
@media screen and (min-width: 960px) { body { zoom: 1.25 } }
@media screen and (max-width: 710px) { table { display: block; overflow-x: auto } }
@media print { article + article, nav ~ article { break-before: page } }
h1 { font-size: 22px; line-height: 1.2; letter-spacing: -0.01em }
h2 { margin: 20px 0 8px; padding-bottom: 3px; border-bottom: 1.5px solid; font-size: 14px }
h3 { margin: 14px 0 3px; font-size: 12px }
h1, h2, h3, .aside { break-after: avoid }
.more { margin-top: 8px; break-before: avoid }
a { color: inherit }
.masthead { display: flex; justify-content: space-between; gap: 16px; margin-bottom: 14px; padding-bottom: 5px; border-bottom: 1px solid ${RULE} }
.masthead, .aside, .more, figcaption, dt, small, .absent, footer { color: ${SOFT} }
.masthead, .aside, .more, figcaption, footer, .legend { font-size: 10.5px }
.earth { margin-top: 3px; color: ${SOFT} }
.lead { margin-top: 10px; font-size: 14.5px; line-height: 1.35; text-wrap: pretty }
.figures { display: flex; flex-wrap: wrap; gap: 8px; margin: 12px 0 6px; break-inside: avoid }
.figures div { flex: 1 1 150px; padding: 7px 11px; border-radius: 4px; background: #f2f5f8 }
.figures dt + dd { font-size: 20px; font-weight: 700; line-height: 1.25 }
.figures dd + dd { font-size: 10.5px; color: ${SOFT} }
.pairs { display: grid; grid-template-columns: repeat(auto-fill, minmax(280px, 1fr)); gap: 0 24px; font-size: 11px; break-inside: avoid }
.pairs div { display: flex; justify-content: space-between; gap: 12px; padding: 2px 0; border-bottom: 1px solid ${RULE} }
.pairs dd { min-width: 0; text-align: right }
.record div { display: grid; grid-template-columns: 27% minmax(0, 1fr); gap: 0 12px; padding: 2px 0; border-bottom: 1px solid ${RULE}; font-size: 11px; break-inside: avoid }
.record div:last-child { border: 0 }
.record dd { grid-column: 2 }
.warnings { margin: 10px 0; padding: 6px 11px; border-left: 3px solid #c98a00; background: #fdf6e3; list-style: none; font-size: 11px }
figure { margin: 14px 0; break-inside: avoid }
figure > svg { display: block; width: 100%; height: auto; font-family: inherit }
figure > svg text { white-space: pre }
figcaption { margin-top: 5px }
.map { border: 1px solid ${RULE}; fill: ${LIGHT.ink} }
${MAP_RULES}
.legend { display: flex; flex-wrap: wrap; align-items: center; gap: 3px 18px; margin-top: 7px; list-style: none }
.legend li { display: flex; align-items: center; gap: 6px }
.legend svg { flex: none }
table { width: 100%; margin-bottom: 8px; border-collapse: collapse; font-size: 10.5px; line-height: 1.3 }
th, td { padding: 2.5px 6px; border-bottom: 1px solid ${RULE}; text-align: left; vertical-align: top }
td { max-width: 182px }
th { max-width: 182px; border-color: ${SOFT}; vertical-align: bottom }
th small { display: block; font-size: inherit; font-weight: 400; white-space: nowrap }
tr, .short { break-inside: avoid }
tr > :first-child { padding-left: 0 }
tr > :last-child { padding-right: 0 }
.n { text-align: right }
td.n, .word { white-space: nowrap }
.abreast { display: flex; align-items: start; gap: 24px; break-inside: avoid }
.abreast table { max-width: calc(50% - 12px) }
.alert { color: #b3202c }
nav ol { padding-left: 22px }
footer { margin-top: 22px; padding-top: 6px; border-top: 1px solid ${RULE}; break-inside: avoid }
.title { margin-bottom: 14px; font-size: 26px }
.brief, .brief main, .brief figure { display: flex; flex-direction: column; min-height: 0 }
.brief figure { margin: 10px 0 }
.brief .map { min-height: 0 }
.brief .key { flex: 0 0.01 auto; min-height: 0; margin-top: 6px; overflow: visible; fill: ${LIGHT.ink} }
.brief .strong { font-weight: 700 }
.brief figcaption { margin-top: 0; font-size: 9.5px }
.brief section { display: grid; grid-template-columns: 146px minmax(0, 1fr); align-items: baseline; gap: 14px; padding: 6px 0; border-top: 1px solid ${RULE} }
.brief h2 { margin: 0; padding: 0; border: 0; font-size: 12px }
.brief section .lead { margin: 0; font-size: 13px }
.brief dl, .brief dl div { display: flex; flex-wrap: wrap; align-items: baseline; gap: 0 18px }
.brief dl div { gap: 0 6px }
.brief dd { font-weight: 700 }
.brief .terse { padding: 1.5px 0; border-top: 1px solid ${RULE}; font-size: 10.5px }
.brief .warned { font-size: 10.5px; color: ${WARNED} }
.brief footer { margin-top: 0; font-size: 8.5px; line-height: 1.3 }
@media print { .brief { max-height: 99.5vh } }
`);
