import { hashParam, pick, urlOf } from '../rewrite.js';
import { type Rewrite, type Service, UPRIGHT, WIDE } from '../service.js';
import { GOOGLE_PRIVACY } from './google.js';

const PLAYER = 'www.youtube-nocookie.com/embed';
const PLAYER_PARAMETERS = `autoplay cc_lang_pref cc_load_policy color controls disablekb enablejsapi end fs hl
  iv_load_policy listType loop modestbranding mute origin playlist playsinline rel showinfo widget_referrer`;
/** Watch later, liked videos and music, favourites and "My Mix". The player refuses a video that comes with one. */
const PRIVATE_LIST = /^(WL$|LM$|LL|FL|RDMM)/;

/** Reads `90`, `90.5s`, `1m30s`, `1h2m3s` or `1:30`. Anything else, and the very start, give nothing. */
function toSeconds(time?: string | null): string | undefined {
  const [, hours = 0, minutes = 0, seconds = 0] =
    /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)(?:\.\d+)?s?)?$/i.exec(time ?? '') ??
    /^(?:(\d+):)?(\d+):(\d+)$/.exec(time!) ??
    [];
  const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
  return total ? String(total) : undefined;
}

/** Parameters added by hand often start with the wrong sign: `youtu.be/ID&t=5`, `watch?v=ID?t=5`. */
function withMendedQuery(link: URL): URL {
  const mended = new URL(link);
  const inPath = /&.*/.exec(link.pathname)?.[0] ?? '';
  mended.search = (inPath + link.search).replaceAll('?', '&');
  return mended;
}

const player: Rewrite = ([pathId], pasted) => {
  const link = withMendedQuery(pasted);
  const { v, list: anyList, t, start, time_continue } = pick(link, 'v list t start time_continue');
  const list = PRIVATE_LIST.test(anyList ?? '') ? undefined : anyList;
  const video = pathId || v?.replace(/[\s/]+$/, '');
  const id = video || (list && 'videoseries');
  if (!id || !/^[\w-]+$/.test(id)) return undefined;
  const kept = pick(link, video ? PLAYER_PARAMETERS : `${PLAYER_PARAMETERS} index`);
  const from = t ?? start ?? time_continue ?? hashParam(link, 't') ?? hashParam(link, 'start');
  // The player loops only a playlist, so a single video has to be made one.
  if (kept.loop === '1' && !list) kept.playlist ??= video;
  return urlOf(`${PLAYER}/${id}`, { list, start: toSeconds(from), ...kept, end: toSeconds(kept.end) });
};

const withoutPrivateList: Rewrite = (_, link) => {
  const url = urlOf(link);
  if (PRIVATE_LIST.test(url.searchParams.get('list') ?? '')) url.searchParams.delete('list');
  return url;
};

function poster(embed: URL): string | undefined {
  const id = /^\/embed\/(?!videoseries|live_stream)([\w-]+)/.exec(embed.pathname)?.[1];
  return id && `https://i.ytimg.com/vi/${id}/hqdefault.jpg`;
}

// prettier-ignore
export const youTube: Service = {
  name: 'YouTube', privacy: GOOGLE_PRIVACY, prefersWww: true,
  shape: WIDE, autoplay: { autoplay: '1' }, poster,
  allow: 'autoplay; clipboard-write; encrypted-media; picture-in-picture',
  // Without one it shows error 153.
  needsReferrer: true,
  routes: [
    [/^(?:music\.)?youtube(?:-nocookie)?\.com\/(?:(?:embed\/)?watch|watch_popup|playlist)$/, player],
    [/^youtube(?:-nocookie)?\.com\/embed(?:\/|$)/, withoutPrivateList],
    [/^(?:youtube(?:-nocookie)?\.com\/(?:live|watch|v|e)|youtu\.be)\/([\w-]+)(?:&.*)?$/, player],
    [/^youtube\.com\/shorts\/([\w-]+)(?:&.*)?$/, player, UPRIGHT],
    [/^studio\.youtube\.com\/video\/([\w-]+)(?:\/|$)/, player],
    [/^youtube\.com\/channel\/(UC[\w-]+)\/live$/,
      ([channel], link) => urlOf(`${PLAYER}/live_stream`, { channel, ...pick(link, PLAYER_PARAMETERS) })],
  ],
};
