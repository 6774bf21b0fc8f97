// What a PDF's address gives away, before anything is requested.

const SIGNATURE_PARAMETER = /^(x-\w+-signature|signature|sig|expires|token)$/i;
const SECRET_PARAMETER = /[?&][^=&]*(token|key|code|ticket|nonce)[^=&]*=/i;
/** A UUID, or a long run of letters and digits. */
const RANDOM_TEXT = /[\da-f]{8}(-[\da-f]{4}){3}|(?=[a-z]*\d)[a-z\d]{16}/i;
/** S3, Google Cloud Storage, Azure Blob Storage, Cloudflare R2, DigitalOcean Spaces and GitHub. */
const FILE_STORE =
  /(^|\.)(s3([.-][\w.-]+)?\.amazonaws\.com|storage\.googleapis\.com|blob\.core\.windows\.net|r2\.dev|digitaloceanspaces\.com|raw\.githubusercontent\.com)$/;
const PRESIGNED = /[?&]x-(amz|goog)-signature=/i;

export const isSigned = (url: string): boolean =>
  [...new URL(url).searchParams.keys()].some((name) => SIGNATURE_PARAMETER.test(name));

/** Whether the address itself says that its time is over. CloudFront refuses such a one without a CORS header. */
export function hasLapsed(url: string, now = Date.now()): boolean {
  const seconds = new URL(url).searchParams.get('Expires');
  return Boolean(seconds) && Number(seconds) * 1000 < now;
}

/** Such an address may give the file to its first request, and to no other. */
export const mayWorkOnce = ({ href, pathname, search }: URL): boolean =>
  isSigned(href) || SECRET_PARAMETER.test(search) || RANDOM_TEXT.test(pathname + search);

/** A plugin may guard WordPress's uploads with a ticket. */
const isPlainUpload = (url: URL): boolean =>
  url.pathname.includes('/wp-content/uploads/') && !mayWorkOnce(url);

/** A stored file is served with no code of its owner's, and a presigned address works until it expires. */
export const worksAgain = (url: URL): boolean =>
  FILE_STORE.test(url.hostname) || PRESIGNED.test(url.search) || isPlainUpload(url);

/** A signed address of S3 or Google Cloud Storage can say so itself. */
export const asksForDownload = ({ searchParams }: URL): boolean =>
  /^attachment/i.test(searchParams.get('response-content-disposition') ?? '');
