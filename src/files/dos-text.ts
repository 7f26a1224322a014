// The code pages of DOS, which old .dbf files use and `TextDecoder` lacks.

export type Decoder = Pick<TextDecoder, 'decode'>;

/** The characters of the bytes 128 to 255. */
const UPPER_HALVES: Readonly<Record<string, string>> = {
  437: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0',
  850: 'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\u00ad±‗¾¶§÷¸°¨·¹³²■\u00a0',
  852: 'ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\u00ad˝˛ˇ˘§÷¸°¨˙űŘř■\u00a0',
};

/** For a name such as `850`, `CP850` or `IBM850`. Undefined if it is not one of these. */
export function findDosDecoder(codePage: string): Decoder | undefined {
  const upperHalf = UPPER_HALVES[/^(?:OEM|CP|IBM)?[- ]?(\d+)$/i.exec(codePage)?.[1] ?? ''];
  if (!upperHalf) return undefined;
  const toCharacter = (byte: number): string => upperHalf[byte - 128] ?? String.fromCharCode(byte);
  return { decode: (bytes) => Array.from((bytes as Uint8Array | undefined) ?? [], toCharacter).join('') };
}
