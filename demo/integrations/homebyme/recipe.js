export function homeByMe(embed, { url, distributionID, appToken, userToken, price, onEvent }) {
  Object.assign(embed, { src: url, readyWhen: ({ event }) => event === 'Ready' });
  const answer = (asked, event, reply) =>
    embed.respond(
      (data) => data.event === asked,
      async ({ content }) => ({ event, content: await reply(content) }),
    );
  const credentials = async () => ({ token: await appToken(), distributionID });
  answer('AuthenticationRequired', 'Authentication', credentials);
  answer('TokenExpired', 'TokenRefreshed', credentials);
  answer('LoginRequired', 'Login', async () => ({ token: await userToken() }));
  // Price requests have no ids, so they are answered in order.
  let turn;
  const inTurn = ({ bom }) => (turn = Promise.allSettled([turn]).then(() => price(bom)));
  answer('ExternalPriceRequested', 'ExternalPriceResponse', inTurn);
  embed.addEventListener('message', ({ data }) => data?.event && onEvent?.(data.event, data.content));

  const ask = (event, content, ...replies) =>
    embed.request({ event, content }, { match: (data) => replies.includes(data.event) });
  return {
    loadProject: (id) => ask('LoadProject', { id }, 'ProjectLoadingSucceeded', 'ProjectLoadingFailed'),
    products: async () => (await ask('ProductListWithBOM', undefined, 'ProductListWithBOM')).content.bom,
  };
}
