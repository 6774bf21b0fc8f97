const EDITOR = 'https://client.edocbuilder.com/iframeclient.aspx';

// `params` holds docCode, docPwd and any options. `postback` is where postback.mjs is served.
export async function eDocBuilder(embed, { url = EDITOR, postback, ...params }) {
  const postbackURL = new URL(postback, document.baseURI);
  Object.assign(embed, {
    src: url,
    params: { ...params, postbackURL: postbackURL.href },
    // The editor sends no messages. It posts a form, and the page that answers relays the fields.
    allowedOrigins: postbackURL.origin,
    resize: 'none',
  });
  const { fields } = await embed.waitFor((data) => data.type === 'edocbuilder', { timeout: 0 });
  return { cancelled: /^true$/i.test(fields.docSessionCancelled), session: fields.docSession, fields };
}
