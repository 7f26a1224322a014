import { detailsOf, wordsFor } from '../../engine/members.ts';
import { showMember } from '../state/actions.ts';
import { workspace } from '../state/workspace.svelte.ts';
import type { Option } from './suggestions.ts';

const MAX_OFFERED = 50;

/** The members of the selected list whose name or cells hold every word. Exact matches of a cell come first. */
export function memberOptions(text: string, most = MAX_OFFERED): Option[] {
  const { members } = workspace;
  const wanted = text.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const details = detailsOf(members);
  return members
    .map((member, index) => ({ member, detail: details[index], cells: wordsFor(member) }))
    .filter(({ cells }) => words.every((word) => cells.some((cell) => cell.includes(word))))
    .sort(
      (a, b) =>
        Number(wanted !== '' && b.cells.includes(wanted)) - Number(wanted !== '' && a.cells.includes(wanted)),
    )
    .slice(0, most)
    .map(({ member, detail = '' }) => ({
      title: member.name,
      detail,
      choose: () => showMember(member.identity.key),
    }));
}
