import { attemptValue } from '../../problem/errors';
import { tokenise } from '../../problem/tokens';
import { isUnknown, type Values } from '../../problem/values';
import { plainSymbol, spelledAs } from '../../text';

type Replacement = (name: string) => string | undefined;

/** An expression with some of its names replaced. Units that are spelt like a param are left alone. */
export function substituted({ scope }: Values, text: string, replacement: Replacement): string {
  if (isUnknown(text)) return text;
  return tokenise(text, scope.units, scope.names)
    .toReversed()
    .reduce((result, token, i, tokens) => {
      const isCall = text.charAt(tokens[i - 1]?.start ?? -1) === '(';
      const next = token.type === 'name' && !isCall ? replacement(token.name) : undefined;
      return next === undefined ? result : result.slice(0, token.start) + next + result.slice(token.end);
    }, text);
}

/** A formula with its sliders as the figure writes them, "90 - θ", and back as the file does. */
export function respelled(values: Values, text: string, forScreen: boolean): string {
  const { names } = values.scope;
  const spell = (name: string): string | undefined =>
    !names.has(name) ? undefined : forScreen && spelledAs(plainSymbol(name), names) === name ? plainSymbol(name) : name;
  return attemptValue(() => substituted(values, text, spell)) ?? text;
}
