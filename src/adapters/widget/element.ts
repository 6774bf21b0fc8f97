import type { PropertyValues } from 'lit';
import { FrameEmbed, type CallOptions } from '../../element.js';
import { Settings } from '../../host/attributes/settings.js';
import { EmbedController } from './controller.js';
import type { Embed } from './definition.js';

/** The class of a vendor's tag. */
export function createEmbedClass(embed: Embed): typeof FrameEmbed {
  return class extends FrameEmbed {
    static {
      for (const prop of embed.props) {
        this.createProperty(prop.name, { attribute: prop.attribute, noAccessor: true });
        Object.defineProperty(this.prototype, prop.name, {
          configurable: true,
          get() {
            return this.#controller.get(prop);
          },
          set(value: unknown) {
            this.#controller.set(prop, value);
          },
        } satisfies PropertyDescriptor & ThisType<typeof this.prototype>);
      }
      // The definition's theme is the default, which removing the attribute restores.
      const theme = Object.getOwnPropertyDescriptor(Settings.prototype, 'theme')!;
      Object.defineProperty(this.prototype, 'theme', {
        ...theme,
        get() {
          return theme.get!.call(this) ?? String(embed.theme);
        },
      });
    }

    readonly #controller = new EmbedController(this, this.lifecycle, embed);

    override get title(): string {
      return super.title || embed.title!;
    }

    override set title(title: string) {
      super.title = title;
    }

    /** The page has the props of this task before it is called. */
    override call<T = unknown>(method: string, args?: unknown[], options?: CallOptions): Promise<T> {
      this.#controller.flush();
      return super.call(method, args, options);
    }

    protected override willUpdate(changed: PropertyValues<Settings>): void {
      this.#controller.updateSource();
      super.willUpdate(changed);
    }
  };
}
