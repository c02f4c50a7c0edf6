import { type Phrase, plainText } from './phrase';
import { symbolOf } from './symbol';

// How the screen puts what the report, whose words programs rely on, puts otherwise.

/** A body may be named by what it is like, and "the upper" wants a noun. */
const DESCRIBES =
  /^(mid|middle|top|bottom|upper|lower|left|right|inner|outer|front|back|rear|first|second|third|big|small|large|heavy|light|hanging|sliding|moving|\p{Ll}{3,}[^e]ed)$/u;

export const onScreen = (phrase: Phrase): Phrase =>
  phrase.flatMap((piece, i): Phrase => {
    if (typeof piece === 'string') return [piece.replaceAll('third point', 'given point')];
    const before = phrase[i - 1];
    const wantsNoun =
      piece.kind === 'body' && typeof before === 'string' && /\bthe $/i.test(before) && DESCRIBES.test(piece.id);
    return wantsNoun ? [piece, ' body'] : [piece];
  });

const RAISED = '0123456789aehijklmnoprstuvxABCDEFGHIJKLMNOPRSTUVWYZ,';
const LOWERED = '₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘʀꜱᴛᴜᴠᴡʏᴢ,';

/** A name for a menu or an axis, which cannot hold a subscript and make do with small letters. */
export function menuSymbol(name: string, whole = false): string {
  const { base, sub } = symbolOf(name, whole);
  const small = [...sub].map((letter) => LOWERED[RAISED.indexOf(letter)]);
  return small.every(Boolean) ? base + small.join('') : `${base} ${sub}`;
}

export const menuText = (phrase: Phrase): string =>
  plainText(
    onScreen(phrase).map((piece) =>
      typeof piece === 'string' || piece.kind === 'body' || piece.kind === 'amount'
        ? piece
        : menuSymbol(piece.id, piece.whole),
    ),
  );

/** For a screen reader, which would say "underscore" and cannot say a small letter. */
export const spokenText = (phrase: Phrase): string => plainText(onScreen(phrase)).replaceAll('_', ' ');
