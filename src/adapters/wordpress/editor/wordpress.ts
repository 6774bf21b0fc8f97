// The parts of the editor's globals that the block uses. Each package named here is listed in the block's dependencies.
import type { ComponentType } from 'react';

type Component = ComponentType<Record<string, unknown>>;
type Components<Name extends string> = Record<Name, Component>;
type Props = Record<string, unknown>;

export interface Block {
  name: string;
  attributes: Record<string, unknown>;
}

declare const wp: {
  apiFetch<T>(request: { path: string; method: string; data: unknown; signal: AbortSignal }): Promise<T>;
  blockEditor: Components<'BlockControls' | 'InspectorControls' | 'MediaUpload' | 'MediaUploadCheck'> & {
    useBlockProps: ((props: Props) => Props) & { save(): Props };
  };
  blocks: {
    createBlock(name: string, attributes: object): Block;
    getBlockContent(block: Block): string;
    pasteHandler(paste: { HTML: string; mode: 'BLOCKS' }): Block[];
    registerBlockType(name: string, settings: object): void;
  };
  components: Components<
    | 'Button'
    | 'Notice'
    | 'PanelBody'
    | 'Placeholder'
    | 'SelectControl'
    | 'Spinner'
    | 'TextControl'
    | 'ToggleControl'
    | 'ToolbarButton'
    | 'ToolbarGroup'
  >;
  data: {
    select(store: 'core/editor'): { getCurrentPostId(): number | string | null } | undefined;
    useRegistry(): {
      select(store: 'core/block-editor'): {
        getBlockRootClientId(id: string): string;
        canInsertBlockType(name: string, parentId: string): boolean;
      };
      dispatch(store: 'core/block-editor'): { replaceBlocks(id: string, blocks: Block[]): void };
    };
  };
  hooks: { addFilter(hook: string, owner: string, filter: (value: never) => unknown): void };
  htmlEntities: { decodeEntities(html: string): string };
  i18n: { __(text: string, domain: 'frame-embed'): string; sprintf(format: string, value: string): string };
};

/** What the plugin's PHP says of this site, user and post. */
declare const frameEmbedSite: {
  moduleUrl: string;
  stageUrl: string;
  defaultGroup: string;
  /** The names of the element's attributes. */
  attributes: string[];
  trusted: boolean;
};

export const site = frameEmbedSite;
export const { apiFetch } = wp;
export const { BlockControls, InspectorControls, MediaUpload, MediaUploadCheck, useBlockProps } =
  wp.blockEditor;
export const { createBlock, getBlockContent, pasteHandler, registerBlockType } = wp.blocks;
export const { Button, Notice, PanelBody, Placeholder, SelectControl, Spinner } = wp.components;
export const { TextControl, ToggleControl, ToolbarButton, ToolbarGroup } = wp.components;
export const { select, useRegistry } = wp.data;
export const { addFilter } = wp.hooks;
export const { decodeEntities } = wp.htmlEntities;
export const { __, sprintf } = wp.i18n;
