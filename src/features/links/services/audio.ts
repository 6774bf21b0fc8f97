import { pick, to, unchanged, urlOf } from '../rewrite.js';
import { type Rewrite, type Service, type Shape, WIDE } from '../service.js';

const SOUNDCLOUD_PARAMETERS = `auto_play buying color download hide_related secret_token sharing show_artwork
  show_comments show_playcount show_reposts show_teaser show_user single_active start_track visual`;
const APPLE_PRIVACY = 'https://www.apple.com/legal/privacy/';
const APPLE_FEATURES = 'autoplay; clipboard-write; encrypted-media';

const spotifyPlayer = to('open.spotify.com/embed/$1', 't theme');

const soundCloudPlayer: Rewrite = ([address], link) =>
  urlOf('w.soundcloud.com/player/', { url: `https://${address}`, ...pick(link, SOUNDCLOUD_PARAMETERS) });

/** `i` picks one song of an album, or one episode of a show. */
const appleShape = ({ pathname, searchParams }: URL): Shape =>
  pathname.includes('/music-video/')
    ? WIDE
    : { height: searchParams.has('i') || pathname.includes('/song/') ? 175 : 450 };

// prettier-ignore
export const audio: Service[] = [
  { name: 'Spotify', privacy: 'https://www.spotify.com/legal/privacy-policy/',
    shape: { height: 152 }, allow: 'encrypted-media',
    routes: [
      [/^open\.spotify\.com\/embed\/(?:album|playlist|artist)\//, unchanged, { height: 352 }],
      [/^open\.spotify\.com\/embed(?:-podcast)?\//, unchanged],
      [/^(?:open|play)\.spotify\.com\/(?:intl-[\w-]+\/)?((?:track|episode|show)\/\w+)$/, spotifyPlayer],
      [/^(?:open|play)\.spotify\.com\/(?:intl-[\w-]+\/)?(?:user\/[^/]+\/)?((?:album|playlist|artist)\/\w+)(?:\/discography.*)?$/, spotifyPlayer, { height: 352 }],
    ] },
  { name: 'SoundCloud', privacy: 'https://soundcloud.com/pages/privacy',
    shape: { height: 166 }, allow: 'autoplay; encrypted-media',
    routes: [
      [/^w\.soundcloud\.com\/player$/, unchanged],
      [/^(api\.soundcloud\.com\/tracks\/\d+)$/, soundCloudPlayer],
      [/^(soundcloud\.com\/(?!(?:discover|feed|search|stream|upload)$)[\w-]+(?:\/sets\/[\w-]+(?:\/s-\w+)?|\/tracks|\/likes)?|api\.soundcloud\.com\/playlists\/\d+)$/,
        soundCloudPlayer, { height: 450 }],
      [/^(soundcloud\.com\/[\w-]+\/[\w-]+(?:\/s-\w+)?)$/, soundCloudPlayer],
    ] },
  { name: 'Apple Music', privacy: APPLE_PRIVACY, allow: APPLE_FEATURES,
    routes: [
      [/^embed\.music\.apple\.com\//, unchanged, appleShape],
      [/^(?:geo\.)?music\.apple\.com\/((?:\w\w\/)?(?:album|playlist|song|artist|station|music-video)\/.+)$/,
        to('embed.music.apple.com/$1', 'i l theme'), appleShape],
    ] },
  { name: 'Apple Podcasts', privacy: APPLE_PRIVACY, allow: APPLE_FEATURES,
    routes: [
      [/^embed\.podcasts\.apple\.com\//, unchanged, appleShape],
      [/^(?:podcasts|itunes)\.apple\.com\/((?:\w\w\/)?podcast\/.+)$/, to('embed.podcasts.apple.com/$1', 'i l r theme'), appleShape],
    ] },
];
