import * as React from 'react';
import type { Settings } from '../../host/attributes/settings.js';
import { ratio } from '../../host/attributes/parsers.js';

type Props = Partial<Pick<Settings, 'aspectRatio' | 'width' | 'mode'>> & { style?: React.CSSProperties };

const neverChanges = () => () => {};

/** The element's style. In a server's HTML it also holds the shape of `aspectRatio`, which no script is there to give. */
export function useReservedBox({ aspectRatio, width, mode, style }: Props): React.CSSProperties | undefined {
  const isServersHtml = React.useSyncExternalStore(
    neverChanges,
    () => false,
    () => true,
  );
  const shape =
    isServersHtml && aspectRatio && (mode ?? 'inline') === 'inline' && ratio(aspectRatio, () => {});
  if (!shape) return style;
  const box = {
    display: 'block',
    width: Number(width) || width,
    height: 'auto',
    minHeight: 0,
    aspectRatio: String(shape),
  };
  return { ...box, ...style };
}
