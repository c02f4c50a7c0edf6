import { FileDown } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '../controls';
import { Refusal } from '../inputs';
import { useKept } from '../kept';
import { download, fileNameOf } from '../opening';
import { ValueField } from '../panel/ValueField';
import { CopyField } from './CopyField';
import { pageCarrying } from './own-page';
import { addressWith, chooseSite, chosenSite, isLocalCopy } from './site';
import '../styles/sharing.css';

interface HandoutProps {
  label: string;
  /** The title of what is handed out, for its file. */
  name: string;
  fragment: string;
  /** Makes what is to be copied from the address. Such a text is of no use as a file. */
  wrap?: (address: string) => string;
}

const NO_FILE =
  'The single file, varignon.html, is not beside this copy. Start Varignon with the varignon command, or open that file.';

function SavePage({ name, fragment }: Pick<HandoutProps, 'name' | 'fragment'>): ReactNode {
  const [fault, setFault] = useState<string>();
  const save = async (): Promise<void> => {
    const page = await pageCarrying(fragment);
    setFault(page ? undefined : NO_FILE);
    if (page) download(`${fileNameOf(name)}.html`, page, 'text/html');
  };
  return (
    <div>
      <div className="row">
        <Button label="Save as a web page" icon={FileDown} className="primary" onClick={save} />
        <span className="note">One file to send. It opens in any browser, with no network.</span>
      </div>
      <Refusal id="no-single-file" text={fault} />
    </div>
  );
}

/** The ways to give something to someone else: a link and, where that would lead nowhere, a page that carries it. */
export function Handout({ label, name, fragment, wrap }: HandoutProps): ReactNode {
  useKept(({ changes }) => changes);
  const [site, address] = [chosenSite(), addressWith(fragment)];
  const link = <CopyField label={label} text={wrap ? wrap(address) : address} muted={isLocalCopy && !site} />;
  if (!isLocalCopy) return link;
  const unset = wrap
    ? 'A course page needs Varignon on a web site. Until you give its address, this works on this computer only.'
    : 'This link leads to this computer only. Others can paste it into their own copy of Varignon.';
  return (
    <div className="handout">
      {!wrap && <SavePage name={name} fragment={fragment} />}
      <div className="row site">
        <span>{wrap ? 'Use' : 'Or link to'} the Varignon at</span>
        <ValueField
          label="Site for links"
          placeholder="your course’s web address"
          value={site ?? ''}
          onCommit={chooseSite}
        />
      </div>
      {link}
      {!site && <p className="note">{unset}</p>}
    </div>
  );
}
