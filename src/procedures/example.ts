// A made-up approach, to an airport that does not exist. No record here is from a published file.
import { Airport } from './airport.ts';
import { approachInput, type PublishedApproach } from './approach-input.ts';

export const EXAMPLE_LINES = [
  'HDR01MADE-UP        001P013200000002601',
  'SUSAD        MUP   K30          N38295999W100284357    N38295999W100284357E0080                                            000012601',
  'SUSAP ZZZZK3A        0          N38300000W100290268E0050                                     MADE-UP FIELD                 000012601',
  'SUSAP ZZZZK3CNORTH K30          N38360019W100362268                                                                        000012601',
  'SUSAP ZZZZK3CBENDS K30          N38355953W100440189                                                                        000012601',
  'SUSAP ZZZZK3CPIVOT K30          N38325935W100440131                                                                        000012601',
  'SUSAP ZZZZK3CINTRO K30          N38295916W100440073                                                                        000012601',
  'SUSAP ZZZZK3CFINAL K30          N38295983W100362215                                                                        000012601',
  'SUSAP ZZZZK3CHOLDS K30          N38215939W100245484                                                                        000012601',
  'SUSAP ZZZZK3CARCUS K30          N38193556W100362105                                                                        000012601',
  'SUSAP ZZZZK3GRW09    0091140850 N38300000W100300000               02500    50                                              000012601',
  'SUSAP ZZZZK3GRW27    0091142650 N38295998W100280536               02490    50                                              000012601',
  'SUSAP ZZZZK3FR09   AARCUS 010ARCUSK3PC0   A    IF                                 + 06000                                  000012601',
  'SUSAP ZZZZK3FR09   AARCUS 020INTROK3PC0    R   AF MUP K3      262001202020    D   + 05000                                  000012601',
  'SUSAP ZZZZK3FR09   ANORTH 010NORTHK3PC0   A    IF                                 B 0900007000                             000012601',
  'SUSAP ZZZZK3FR09   ANORTH 020BENDSK3PC0        TF                     26490060    + 06000                                  000012601',
  'SUSAP ZZZZK3FR09   ANORTH 030INTROK3PC0    L   RF       003000        08490094    + 05000                 PIVOT K3PC       000012601',
  'SUSAP ZZZZK3FR09   R      010INTROK3PC0   I    IF                                 + 05000                                  000012601',
  'SUSAP ZZZZK3FR09   R      020FINALK3PC0   F    TF                     08490060    + 04100                                  000012601',
  'SUSAP ZZZZK3FR09   R      030RW09 K3PG0   M    TF                     08490050      02550             -300                 000012601',
  'SUSAP ZZZZK3FR09   R      040         0        CA                     0850        + 03200                                  000012601',
  'SUSAP ZZZZK3FR09   R      050HOLDSK3PC0    R   DF                                 + 05000                                  000012601',
  'SUSAP ZZZZK3FR09   R      060HOLDSK3PC0    R   HM                     17500040    + 05000                                  000012601',
];

/** With a day in its cycle, so that it never expires. */
export function exampleApproach(): PublishedApproach & { readonly time: string } {
  const records = EXAMPLE_LINES.map((text, index) => ({ line: index + 1, text }));
  return { ...approachInput(new Airport('ZZZZ', records), 'R09', 'a made-up file'), time: '2026-02-01' };
}
