import { type ReactNode, useState } from 'react';
import type { BookPicture } from '../../problem/schema';
import { menuSymbol, menuText } from '../../text';
import { likelyMatches, withMatches } from '../../tracing/alone/match';
import type { Truth } from '../../tracing/truth';
import { Button } from '../controls';
import { Menu, Refusal } from '../inputs';
import { editor, useEditor } from '../store';
import { useView } from '../view-model';

/** Asks which force each arrow stands for, once the problem has been built behind a polygon that was checked alone. */
export function Matching({ picture, truth }: { picture: BookPicture; truth: Truth }): ReactNode {
  const [file, { results }] = [useEditor((state) => state.file), useView().scene];
  const [[picked, setPicked], [refusal, setRefusal]] = [useState<Record<string, string>>({}), useState<string>()];
  const { arrows = [] } = picture;
  const likely = likelyMatches(file, picture, truth);
  const matches = arrows.map(({ force }, i) => (Object.hasOwn(picked, force) ? picked[force] : likely[i]) ?? '');
  const options = [
    ...truth.forces.map(({ name, label }) => [name, menuText(label)] as const),
    ['', 'left out'] as const,
  ];
  return (
    <section aria-label="Against the problem">
      <h2>Against the problem that you built</h2>
      <div className="row matches">
        {arrows.map(({ force }, i) => (
          <span key={i} className="row">
            {menuSymbol(force)} is
            <Menu
              aria-label={`Force of arrow ${i + 1}`}
              value={matches[i]}
              options={options}
              onPick={(name) => setPicked({ ...picked, [force]: name })}
            />
          </span>
        ))}
      </div>
      <div className="row">
        <Button
          label="Check it against the problem"
          className="primary"
          onClick={() => setRefusal(editor.apply((now) => withMatches(now, picture, matches, results)))}
        />
      </div>
      <p className="note">The typed sizes are then held against the answer. The typed angles are dropped.</p>
      <Refusal text={refusal} />
    </section>
  );
}
