import { type ReactNode, useMemo } from 'react';
import { placeOfSurface, sameEverywhere, unsaidSurfaces, withSmoothSaid } from '../../editor/edits/surfaces';
import { type Clash, clashesIn, withGapClosed } from '../../editor/shapes/clashes';
import { sketchOf } from '../../editor/sketch';
import type { Part } from '../../figure/picture';
import type { ProblemFile } from '../../problem/schema';
import { capitalised, listOf, type Phrase, plainText, say, theBody } from '../../text';
import { type Action, Actions } from '../Actions';
import { Sentence } from '../Sentence';
import { useEditor } from '../store';
import '../styles/cautions.css';

type Caution = [text: Phrase, actions: Action[]];

const MOST_TOLD = 3;

const named = ({ kind, id }: Part): Phrase => (kind === 'body' ? theBody(id) : [`the ${id.replace(/\d+$/, '')}`]);

function ofClash({ parts, gap }: Clash): Caution {
  const both = capitalised(listOf(parts.map(named)));
  if (!gap)
    return [say`${both} overlap, and no force passes between them. Move one until they touch, or pin them.`, []];
  const close: Action = { label: 'Close the gap', apply: (file) => withGapClosed(file, { parts, gap }) };
  return [say`${both} nearly touch, but no force passes across the gap.`, [close]];
}

function ofFriction(file: ProblemFile): Caution[] {
  const unsaid = unsaidSurfaces(file);
  if (unsaid.length === 0) return [];
  const where = unsaid.length > MOST_TOLD ? `at ${unsaid.length} surfaces` : listOf(unsaid.map(placeOfSurface));
  const smooth: Action = { label: 'Yes, smooth', apply: withSmoothSaid };
  return [
    [
      say`It is taken as smooth ${where}. To give a μ, click “smooth” on the figure.`,
      [...sameEverywhere(file), smooth],
    ],
  ];
}

/** What may have been left out of a drawing by accident. It waits for the end of a gesture. */
export function Cautions(): ReactNode {
  const file = useEditor(({ base, file }) => base ?? file);
  const cautions = useMemo(
    () => [...clashesIn(sketchOf(file)).slice(0, MOST_TOLD).map(ofClash), ...ofFriction(file)],
    [file],
  );
  if (cautions.length === 0) return null;
  return (
    <section className="cautions" aria-label="Cautions" aria-live="polite">
      {cautions.map(([text, actions]) => (
        <div key={plainText(text)}>
          <p>
            <Sentence phrase={text} linked />
          </p>
          <Actions actions={actions} />
        </div>
      ))}
    </section>
  );
}
