import { type ReactNode, useState } from 'react';
import * as z from 'zod/mini';
import { lessonsOf } from '../../../practice/lesson';
import { asSetProblem, blankSet, MOST_PROBLEMS, type ProblemSet, readSet } from '../../../practice/sets/problem-set';
import { variableGivens } from '../../../practice/vary';
import { remembered } from '../../../problem/remembered';
import type { SharedProblem } from '../../../storage/link';
import { pack } from '../../../storage/packing';
import { StoredRecords } from '../../../storage/records';
import { listOf, type Phrase, say } from '../../../text';
import { Choice, Dialog } from '../../controls';
import { AddProblem, ProblemList } from '../../files/ProblemList';
import { Menu, Refusal } from '../../inputs';
import { keptTexts } from '../../kept';
import { titleOf } from '../../opening';
import { ValueField } from '../../panel/ValueField';
import { Sentence } from '../../Sentence';
import { Handout } from '../../sharing/Handout';
import { LEVEL_NAMES } from '../levels';

const sets = new StoredRecords(keptTexts, 'varignon.set.', z.pipe(z.unknown(), z.transform(readSet)));

const SPREADS = [
  [0, 'The same for all'],
  [0.1, '± 10 %'],
  [0.2, '± 20 %'],
  [0.3, '± 30 %'],
] as const;

const newId = (): string => Date.now().toString(36);
const shownBy = (id = ''): { id: string; set: ProblemSet } => {
  const set = sets.get(id);
  return set ? { id, set } : { id: newId(), set: blankSet() };
};

const variedIn = remembered(({ file }: SharedProblem): Phrase => {
  const names = variableGivens(file).map(({ name }) => name);
  if (names.length === 0) return ['It has no load, coefficient or slider to vary.'];
  const caution = /(?<![\p{L}\d])\d/u.test(`${file.title} ${file.description}`)
    ? ' Figures in its title or wording will not follow.'
    : '';
  return say`Varies ${listOf(names)}.${caution}`;
});

/** Where a lecturer puts a set together. */
export function SetMaker(): ReactNode {
  const [{ id, set }, show] = useState(() => shownBy(sets.ids().at(-1)));
  const [refusal, setRefusal] = useState<string>();
  const { title, problems, level, spread } = set;
  const change = (part: Partial<ProblemSet>): undefined => {
    const next = { ...set, ...part };
    if (next.problems.length || next.title) sets.put(id, next);
    else sets.remove(id);
    show({ id, set: next });
    setRefusal(undefined);
  };
  const add = ({ file, view }: SharedProblem): void => {
    if (problems.length >= MOST_PROBLEMS) setRefusal(`A set holds at most ${MOST_PROBLEMS} problems.`);
    else if (lessonsOf(file, level, view.reverse).length === 0)
      setRefusal(`“${titleOf(file)}” has no finished construction to mark against. Complete it under Build.`);
    else change({ problems: [...problems, asSetProblem(file, view.reverse)] });
  };
  const others = sets
    .ids()
    .filter((each) => each !== id)
    .map((each) => [each, sets.get(each)?.title || 'Untitled set'] as const);
  return (
    <Dialog title="Set problems">
      <div className="row toolbar list-name">
        <ValueField
          label="Title of the set"
          placeholder="Title of the set"
          value={title}
          onCommit={(typed) => change({ title: typed })}
        />
        <Menu
          aria-label="Other sets"
          value=""
          options={[['', 'Other sets…'], ...others, ['new', 'New set']]}
          onPick={(other) => show(shownBy(other))}
        />
      </div>
      <ProblemList problems={problems} onChange={(changed) => change({ problems: changed })}>
        {(name, index) => (
          <span className="grows">
            {name}
            {spread > 0 && problems[index] && (
              <span className="note">
                <Sentence phrase={variedIn(problems[index])} />
              </span>
            )}
          </span>
        )}
      </ProblemList>
      <AddProblem add={add} />
      <Refusal text={refusal} />
      <div className="row toolbar">
        <span>Givens</span>
        <Choice
          label="Each student’s givens"
          options={SPREADS}
          value={spread}
          onChange={(picked) => change({ spread: picked })}
        />
        <Choice
          label="Level"
          options={LEVEL_NAMES}
          value={level}
          onChange={(picked) => change({ level: picked })}
          room={1}
        />
      </div>
      {problems.length > 0 && (
        <Handout label="Link to the set" name={title || 'problems'} fragment={`set=${pack(set)}`} />
      )}
      <p className="note">
        Each student opens the same link and gives a name, which settles their numbers. They save one file to hand in.
        Drop those files on this page for a table of marks.
      </p>
    </Dialog>
  );
}
