import { ArrowDown, ArrowUp, Plus, Trash2 } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { chapters } from '../../examples';
import type { SharedProblem } from '../../storage/link';
import { savedProblems } from '../autosave';
import { Button } from '../controls';
import { titleOf } from '../opening';
import { currentView, editor } from '../store';
import '../styles/problem-list.css';

export function AddProblem({ add }: { add: (problem: SharedProblem) => void }): ReactNode {
  const groups = useMemo(() => {
    const mine = savedProblems.list().flatMap(({ id, file }) => (file ? [{ id, file }] : []));
    return [{ title: 'My problems', examples: mine }, ...chapters()].filter(({ examples }) => examples.length);
  }, []);
  const addById = (id: string): void => {
    const chosen = groups.flatMap(({ examples }) => examples).find((each) => each.id === id);
    if (chosen) add({ file: chosen.file, view: {} });
  };
  return (
    <div className="row toolbar">
      <Button
        label="Add the open problem"
        icon={Plus}
        onClick={() => add({ file: editor.state.file, view: { ...currentView(), step: undefined } })}
      />
      <select
        className="grows"
        aria-label="Add another problem"
        value=""
        onChange={({ target }) => addById(target.value)}
      >
        <option value="">Add another…</option>
        {groups.map(({ title, examples }) => (
          <optgroup key={title} label={title}>
            {examples.map(({ id, file }) => (
              <option key={id} value={id}>
                {titleOf(file)}
              </option>
            ))}
          </optgroup>
        ))}
      </select>
    </div>
  );
}

interface ListProps {
  problems: SharedProblem[];
  onChange: (problems: SharedProblem[]) => void;
  /** What stands for a problem, given its number and title. */
  children: (title: string, index: number) => ReactNode;
}

export function ProblemList({ problems, onChange, children }: ListProps): ReactNode {
  return (
    <ol className="problem-list">
      {problems.map((problem, index, all) => {
        const [title, rest] = [titleOf(problem.file), all.toSpliced(index, 1)];
        const moveTo = (place: number) => ({
          disabled: !all[place],
          onClick: () => onChange(rest.toSpliced(place, 0, problem)),
        });
        return (
          <li key={index} className="row">
            {children(`${index + 1}. ${title}`, index)}
            <Button label={`Move ${title} up`} icon={ArrowUp} bare {...moveTo(index - 1)} />
            <Button label={`Move ${title} down`} icon={ArrowDown} bare {...moveTo(index + 1)} />
            <Button label={`Remove ${title}`} icon={Trash2} bare onClick={() => onChange(rest)} />
          </li>
        );
      })}
    </ol>
  );
}
