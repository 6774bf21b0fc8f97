export function homeByMe(
  embed,
  { url, distributionID, appToken, userToken, price, configuratorPrice = price, onEvent },
) {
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
  const inTurn = (priceOf) => (content) =>
    (turn = Promise.allSettled([turn]).then(() => priceOf(content.bom)));
  answer('ExternalPriceRequested', 'ExternalPriceResponse', inTurn(price));
  answer('ProjConf_ExternalPriceRequested', 'ProjConf_ExternalPriceResponse', inTurn(configuratorPrice));
  embed.addEventListener('message', ({ data }) => data?.event && onEvent?.(data.event, data.content));

  const ask = (event, content, ...replies) =>
    embed.request({ event, content }, { match: (data) => replies.includes(data.event) });
  return {
    setUp: (settings) => embed.postMessage({ event: 'SetUpSettings', content: settings }),
    projectInfo: async (expanded = false) =>
      (await ask('ProjectInfoRequested', { expanded }, 'ProjectInfoGenerated')).content,
    loadProject: (id) => ask('LoadProject', { id }, 'ProjectLoadingSucceeded', 'ProjectLoadingFailed'),
    products: async () => (await ask('ProductListWithBOM', undefined, 'ProductListWithBOM')).content.bom,
  };
}
