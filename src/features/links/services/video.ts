import { append, hashParam, pick, to, unchanged, urlOf } from '../rewrite.js';
import { type Rewrite, type Service, type Surroundings, UPRIGHT, WIDE } from '../service.js';

const VIMEO_PARAMETERS = `airplay autopause autoplay background badge byline cc chapter_id chapters chromecast color
  colors controls dnt end_time fullscreen keyboard loop max_quality min_quality muted pip playsinline portrait preload
  progress_bar quality speed start_time texttrack title transcript transparent vimeo_logo volume`;
const LOOM_PARAMETERS = 't autoplay muted hide_owner hide_share hide_title hide_speed hideEmbedTopBar';
const WISTIA_PARAMETERS = `wtime time autoPlay muted silentAutoPlay controlsVisibleOnLoad doNotTrack endVideoBehavior
  fullscreenButton playbar playButton playerColor settingsControl smallPlayButton videoFoam volume volumeControl`;
const TIKTOK_PARAMETERS = `autoplay closed_caption controls description fullscreen_button loop music_info muted
  native_context_menu play_button progress_bar rel timestamp volume_control`;

const vimeoPlayer: Rewrite = ([id, secret], link) => {
  const time = hashParam(link, 't') ?? link.searchParams.get('t');
  const start = time ? `#t=${encodeURIComponent(time).replaceAll('%3A', ':')}` : '';
  const h = secret || link.searchParams.get('h');
  return urlOf(`player.vimeo.com/video/${id}${start}`, { h, dnt: '1', ...pick(link, VIMEO_PARAMETERS) });
};

const vimeoShowcase: Rewrite = (parts, link, around) => {
  const chosen = link.searchParams.get('video') ?? '';
  return /^\d+$/.test(chosen)
    ? vimeoPlayer([chosen], link, around)
    : to('vimeo.com/showcase/$1/embed', VIMEO_PARAMETERS)(parts, link, around);
};

/** Twitch refuses to play unless every page above the player is named as a `parent`. */
function withParents(embed: URL, { hostnames }: Surroundings): URL {
  const url = urlOf(embed);
  for (const hostname of hostnames) {
    if (!url.searchParams.getAll('parent').includes(hostname)) append(url, 'parent', hostname);
  }
  return url;
}

/** `subject` is the parameter that takes the pattern's group. */
const twitchPlayer =
  (address: string, subject: string): Rewrite =>
  ([id], link, around) => {
    const kept = pick(link, 'time collection muted autoplay');
    const player = urlOf(address, { [subject]: id, time: link.searchParams.get('t'), ...kept });
    return urlOf(withParents(player, around), { autoplay: String(around.play) });
  };

// prettier-ignore
export const video: Service[] = [
  { name: 'Vimeo', privacy: 'https://vimeo.com/privacy',
    shape: WIDE, autoplay: { autoplay: '1' },
    allow: 'autoplay; clipboard-write; encrypted-media; picture-in-picture; web-share',
    routes: [
      [/^player\.vimeo\.com\/video\//, unchanged],
      [/^vimeo\.com\/(?:event|showcase|album)\/\d+\/embed2?(?:\/|$)/, unchanged],
      [/^vimeo\.com\/(?:(?:channels|ondemand)\/[\w-]+\/|(?:(?:groups|showcase|album|event)\/[\w-]+\/|manage\/)?videos?\/)?(\d+)(?:\/(\w+))?$/, vimeoPlayer],
      [/^vimeo\.com\/[\w-]+\/review\/(\d+)\/\w+$/, vimeoPlayer],
      [/^vimeo\.com\/event\/(\d+)(\/[\da-f]+)?$/, to('vimeo.com/event/$1/embed$2', VIMEO_PARAMETERS)],
      [/^vimeo\.com\/(?:showcase|album)\/(\d+)$/, vimeoShowcase],
    ] },
  { name: 'Loom', privacy: 'https://www.loom.com/privacy-policy', prefersWww: true,
    shape: WIDE, autoplay: { autoplay: '1' },
    routes: [
      [/^loom\.com\/embed\//, unchanged],
      [/^loom\.com\/share\/(?:[^/]*-)?([\da-f]+)$/, to('www.loom.com/embed/$1', LOOM_PARAMETERS)],
    ] },
  { name: 'Wistia', privacy: 'https://wistia.com/privacy',
    shape: WIDE, autoplay: { autoPlay: 'true' }, allow: 'autoplay',
    routes: [
      [/^fast\.wistia\.(?:net|com)\/embed\/iframe\//, unchanged],
      [/^(?:[\w-]+\.)?wistia\.(?:com|net)\/(?:embed\/)?medias\/(\w+)(?:\/manage)?$/, to('fast.wistia.net/embed/iframe/$1', WISTIA_PARAMETERS)],
    ] },
  { name: 'Twitch', privacy: 'https://www.twitch.tv/p/legal/privacy-notice/', prefersWww: true,
    shape: { ...WIDE, minHeight: 300 }, autoplay: { autoplay: 'true' },
    routes: [
      [/^(?:player\.twitch\.tv|clips\.twitch\.tv\/embed)$/, (_, link, around) => withParents(link, around)],
      [/^twitch\.tv\/(?:embed|popout)\/(\w+)\/chat$/,
        ([channel], link, around) => withParents(link.pathname.startsWith('/embed') ? link : urlOf(`www.twitch.tv/embed/${channel}/chat`), around),
        { height: 500 }],
      [/^(?:clips\.twitch\.tv|twitch\.tv(?:\/\w+)?\/clip)\/([\w-]+)$/, twitchPlayer('clips.twitch.tv/embed', 'clip')],
      [/^twitch\.tv\/(?:videos|\w+\/v(?:ideo)?)\/(\d+)$/, twitchPlayer('player.twitch.tv', 'video')],
      [/^twitch\.tv\/collections\/([\w-]+)$/, twitchPlayer('player.twitch.tv', 'collection')],
      [/^twitch\.tv\/(?!(?:directory|videos|search|settings|downloads|drops|subscriptions)\b)(\w+)(?:\/(?:about|home|schedule))?$/,
        twitchPlayer('player.twitch.tv', 'channel')],
    ] },
  { name: 'TikTok', privacy: 'https://www.tiktok.com/legal/privacy-policy', prefersWww: true,
    shape: UPRIGHT, autoplay: { autoplay: '1' },
    routes: [
      [/^tiktok\.com\/player\/v1\//, unchanged],
      [/^tiktok\.com\/embed\/(?:v2\/)?\d+$/, unchanged, { height: 740 }],
      [/^tiktok\.com\/(?:(?:@[\w.-]*|share)\/(?:video|photo)|v)\/(\d+)(?:\.html)?$/, to('www.tiktok.com/player/v1/$1', TIKTOK_PARAMETERS)],
    ] },
];
