import { Ruler } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../controls';
import { update, useApp } from '../store';

export function GivensSwitch(): ReactNode {
  const givens = useApp((state) => state.givens);
  return (
    <Button
      label="Show the givens"
      hint="Show the givens: dimensions, radii and friction"
      icon={Ruler}
      bare
      className="givens-switch"
      pressed={givens}
      onClick={() => update({ givens: !givens })}
    />
  );
}
