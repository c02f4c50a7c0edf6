import { type ReactNode, useMemo } from 'react';
import type { BookPicture } from '../../problem/schema';
import { menuSymbol } from '../../text';
import { reviewAlone } from '../../tracing/alone/review';
import { forcesTraced } from '../../tracing/alone/sides';
import { UNTRACED } from '../../tracing/book';
import { drawGap } from '../../tracing/overlay';
import type { Truth } from '../../tracing/truth';
import { Pane } from '../canvas/Pane';
import { Button } from '../controls';
import { useEditor } from '../store';
import { BookVerdict } from './BookVerdict';
import { changeArrow, LoneArrows } from './LoneArrows';
import { Matching } from './Matching';
import { PictureButton } from './PictureButton';
import { PictureSection } from './PictureSection';
import { Tracer } from './Tracer';

/** A polygon against its own numbers: the page's two columns. */
export function CheckAlone({ picture, truth }: { picture: BookPicture; truth: Truth }): ReactNode {
  const file = useEditor((state) => state.file);
  const review = useMemo(() => reviewAlone(file, picture), [file, picture]);
  const opposed = review?.closure.opposed;
  const isSolved = truth.forces.length > 0;
  return (
    <>
      <main>
        <div className="diagrams" data-alone="force">
          <Pane kind="force" label="Force polygon">
            {(frame) => (
              <Tracer
                {...{ frame, picture }}
                kind="force"
                forces={forcesTraced(picture)}
                isEndless
                judged={review?.sides}
                drawUnder={(pen) => review && drawGap(pen, picture, review)}
              />
            )}
          </Pane>
        </div>
      </main>
      <aside className="panel" aria-label="The book against itself">
        <BookVerdict {...(review ?? UNTRACED)}>
          {opposed && (
            <p>
              <Button
                label={`${menuSymbol(opposed.name)} is ${opposed.resultant ? 'not ' : ''}the resultant`}
                onClick={() => changeArrow(opposed.index, () => ({ resultant: !opposed.resultant || undefined }))}
              />
            </p>
          )}
        </BookVerdict>
        {isSolved && <Matching picture={picture} truth={truth} />}
        <PictureSection kind="force" picture={picture} isBlamed={review?.verdict === 'wrong'}>
          <LoneArrows picture={picture} review={review} />
        </PictureSection>
        <section aria-label="More to check">
          {!isSolved && (
            <p className="note">
              This holds the figure against its own numbers. To learn whether those solve the problem, build it under
              Build and come back.
            </p>
          )}
          <div className="row">
            <PictureButton label="Check another polygon" use="alone" />
          </div>
        </section>
      </aside>
    </>
  );
}

/** What Check shows on a blank page. */
export function NothingToCheck(): ReactNode {
  return (
    <main className="nothing-to-check">
      <h2>Does the book’s polygon close? Is it to scale?</h2>
      <p>
        Drop or paste a photo, a screenshot or a PDF here. Then trace the arrows, and type what is printed beside them.
      </p>
      <PictureButton label="Open a picture" use="alone" className="primary" />
      <p className="note">It stays on this device. To check a book’s answers, build its problem under Build.</p>
    </main>
  );
}
