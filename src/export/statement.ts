import type { Analysis } from '../check/analyse';
import { describeAnswer, describeStanding } from '../check/answer';
import { forceName, joined, type Phrase, say, symbolName } from '../text';

/** What a problem asks, and the answer, as they go on paper. */
export interface Statement {
  question: Phrase;
  answer: Phrase;
}

/** Nothing, for a problem that only has unknowns to find. */
export function statementOf(analysis: Analysis): Statement | undefined {
  const { problem, range, standing, messages } = analysis;
  const they = problem.bodies.length > 1;
  if (standing)
    return {
      question: [they ? 'Do the bodies stay at rest?' : 'Does it stay at rest?'],
      answer: joined(describeStanding(standing)),
    };
  if (!range) return undefined;
  const name = range.between ? symbolName(range.of) : forceName(range.of);
  const sentences = range.algebraic.length ? describeAnswer(problem, analysis) : messages.map(({ text }) => text);
  const doubts = range.algebraic.length && !range.agree ? messages.slice(0, 1).map(({ text }) => text) : [];
  return {
    question: say`For what ${name} ${they ? 'do the bodies' : 'does it'} stay at rest?`,
    answer: joined([...sentences, ...doubts]),
  };
}
