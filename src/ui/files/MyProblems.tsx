import { Archive, ArchiveRestore, Download, Trash2, Undo2 } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { SavedProblem } from '../../storage/saved-problems';
import { savedProblems } from '../autosave';
import { Button, Dialog } from '../controls';
import { Thumbnail } from '../Gallery';
import { keptTexts, LITTLE_ROOM, noteKeptChange, SAVE_ALL, useKept } from '../kept';
import { download, openFile, openLink, openSaved, saveFile, titleOf } from '../opening';
import { ValueField } from '../panel/ValueField';
import { FilePicker } from './FilePicker';

function Card({ saved, onDelete }: { saved: SavedProblem; onDelete: () => void }): ReactNode {
  const { id, savedAt, text } = saved;
  const [file] = useState(saved.file);
  const title = file ? titleOf(file) : 'Cannot be opened by this version';
  return (
    <div className="saved-problem">
      <button type="button" className="card" disabled={!file} onClick={() => openSaved(id)}>
        {file && <Thumbnail file={file} />}
        {title}
      </button>
      <div className="row">
        <span className="note">
          {savedAt ? new Date(savedAt).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }) : ''}
        </span>
        <Button
          label={`Save ${title} as a file`}
          icon={Download}
          bare
          onClick={() => (file ? saveFile(file) : download('problem.json', text, 'application/json'))}
        />
        <Button label={`Delete ${title}`} icon={Trash2} bare onClick={onDelete} />
      </div>
    </div>
  );
}

function WhereKept(): ReactNode {
  const [lasting, setLasting] = useState(false);
  useEffect(() => void navigator.storage?.persisted?.().then(setLasting, () => undefined), []);
  return (
    <p className="note">
      Whatever you change is kept here, in this browser only.{' '}
      {lasting ? '' : 'The browser may clear it to make room, so save all your work now and then. '}
      {keptTexts.place === 'local' && LITTLE_ROOM}
    </p>
  );
}

const NO_LINK = 'That is not a link to a problem, an exercise or a lecture. Copy all of it, with the part after #.';

export function MyProblems(): ReactNode {
  useKept((state) => state.changes);
  const picker = useRef<HTMLInputElement>(null);
  const [deleted, setDeleted] = useState<SavedProblem[]>([]);
  const problems = savedProblems.list();
  const restorable = deleted.at(-1)?.file;
  const remove = (saved: SavedProblem): void => {
    savedProblems.remove(saved.id);
    setDeleted(saved.file ? [...deleted, saved] : deleted);
    noteKeptChange();
  };
  const restore = (): void => {
    if (restorable) savedProblems.put(restorable, deleted.at(-1));
    setDeleted(deleted.slice(0, -1));
  };
  return (
    <Dialog title="My problems" wide={problems.length > 2}>
      <div className="row toolbar">
        <FilePicker
          ref={picker}
          label="Open a file"
          accept=".json,application/json"
          onPick={([file]) => openFile(file)}
        />
        <Button label="Save this problem as a file" icon={Download} onClick={() => saveFile()} />
        {restorable && <Button label="Undo delete" icon={Undo2} onClick={restore} />}
      </div>
      <div className="row toolbar">
        <Button
          label={SAVE_ALL.label}
          icon={Archive}
          hint="Problems, lectures and marks, in one file"
          onClick={SAVE_ALL.run}
        />
        <Button
          label="Restore"
          icon={ArchiveRestore}
          hint="Add the work in such a file to what is here"
          onClick={() => picker.current?.click()}
        />
        <ValueField
          label="Open a link"
          placeholder="Paste a link to open it"
          value=""
          onCommit={(text) => (openLink(text) ? undefined : NO_LINK)}
        />
      </div>
      <WhereKept />
      <div className="cards">
        {problems.map((saved) => (
          <Card key={saved.revision + saved.id} saved={saved} onDelete={() => remove(saved)} />
        ))}
      </div>
    </Dialog>
  );
}
