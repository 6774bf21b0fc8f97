import type { FailureCause, FrameErrorReason, FrameFailure } from '../events.js';
import type { failureStrings } from './strings.js';

export interface Description {
  /** A path for `icon()`. */
  icon: string;
  sentence: keyof typeof failureStrings | 'failed' | 'slow';
}

const CIRCLE = 'M3 12a9 9 0 1 0 18 0a9 9 0 1 0-18 0';
const SHEET = 'M14 3H6v18h13V8zM14 3v5h5';
const LOCK = 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3M12 14.5v2';

const BY_REASON: Record<FrameErrorReason, Description> = {
  'invalid-url': {
    icon: 'M8.5 11.5L6 14a3.2 3.2 0 0 0 4.5 4.5L13 16M11 8l2.5-2.5A3.2 3.2 0 0 1 18 10l-2.5 2.5M8 3v3M3 8h3M16 21v-3M21 16h-3',
    sentence: 'invalidAddress',
  },
  blocked: { icon: `${CIRCLE}M5.7 5.7l12.6 12.6`, sentence: 'blocked' },
  http: { icon: 'M12 4L2.5 20h19zM12 10v4.5M12 17.2v.1', sentence: 'serverError' },
  unreachable: {
    icon: 'M2.5 9.5A14 14 0 0 1 6 7.2M10.5 6a14 14 0 0 1 11 3.5M5.5 13A9 9 0 0 1 10 10.7M15 11a9 9 0 0 1 3.5 2M8.7 16.3a5 5 0 0 1 6.6 0M12 19.5v.1M4 4l16 16',
    sentence: 'unreachable',
  },
  timeout: { icon: `${CIRCLE}M12 7v5l3.2 2`, sentence: 'slow' },
  unsupported: { icon: `${SHEET}M10 12l5 5M15 12l-5 5`, sentence: 'failed' },
  cookies: { icon: LOCK, sentence: 'cookiesBlocked' },
};

const NOT_FOUND: Description = {
  icon: 'M4 10.5a6.5 6.5 0 1 0 13 0a6.5 6.5 0 1 0-13 0M15.3 15.3L20 20',
  sentence: 'notFound',
};
const DENIED: Description = { icon: LOCK, sentence: 'denied' };
const BY_STATUS: Record<number, Description> = { 401: DENIED, 403: DENIED, 404: NOT_FOUND, 410: NOT_FOUND };

const BY_CAUSE: Partial<Record<FailureCause, Description>> = {
  // An answer that we may not read can be anything, a 404 too.
  'no-cors': BY_REASON.unsupported,
  'link-expired': { ...BY_REASON.timeout, sentence: 'linkExpired' },
};

export const describe = ({ reason, httpStatus = 0 }: FrameFailure, cause?: FailureCause): Description =>
  (cause && BY_CAUSE[cause]) ?? BY_STATUS[httpStatus] ?? BY_REASON[reason];

/** Whether the same request could end otherwise. */
export function mayPass({ reason, httpStatus }: FrameFailure, cause?: FailureCause): boolean {
  if (cause === 'link-expired') return false;
  if (cause === 'no-cors') return true;
  if (reason === 'unsupported') return cause === 'chunk' || cause === 'left-frame';
  return !['invalid-url', 'blocked', 'cookies'].includes(reason) && httpStatus !== 404 && httpStatus !== 410;
}
