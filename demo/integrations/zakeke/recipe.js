const CONFIGURATOR = 'https://portal.zakeke.com/Configurator/index.html';

export function zakeke(embed, { url = CONFIGURATOR, product, price, onAddToCart }) {
  Object.assign(embed, { src: url, allowFullscreen: true });
  embed.respond(
    (data) => data.zakekeMessageType === 'Price',
    // `price` gives a number, or false when the composition cannot be sold.
    async ({ messageId, message }) => ({
      zakekeMessageType: 'Price',
      messageId,
      message: await price(message),
    }),
  );
  embed.addEventListener('message', ({ data }) => {
    if (data?.zakekeMessageType === 'AddToCart') onAddToCart(data.message);
  });
  // The host speaks first, and repeats itself until the configurator answers.
  return embed.request(
    { type: 'load', parameters: { ecommerce: 'api', qty: 1, attributes: [], ...product } },
    { match: (data) => data.zakekeType === 'loaded', retry: 500 },
  );
}
