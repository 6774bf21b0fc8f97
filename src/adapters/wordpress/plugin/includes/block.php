<?php
/** The block. A post stores only its options and a plain link; the element is added when the post is shown. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

const BLOCK_NAME = 'frame-embed/embed';

/**
 * What a block takes beside the safe attributes. Nothing here can act as the site, because a block travels from
 * another author's post or pattern into a trusted one with its options out of sight. A shortcode shows them.
 */
const MORE_BLOCK_ATTRIBUTES = array(
	'allow', 'name', 'scrolling', 'min-width', 'max-width', 'zoom', 'content-width', 'resize-protocol',
	'timeout', 'type', 'pdf-viewer', 'provider', 'poster',
);

add_action( 'init', __NAMESPACE__ . '\register_block' );
add_action( 'enqueue_block_editor_assets', __NAMESPACE__ . '\configure_editor' );

function register_block(): void {
	register_block_type( dirname( PLUGIN_FILE ) . '/block', array( 'render_callback' => __NAMESPACE__ . '\render_embed_block' ) );
}

function block_attributes( array $block ): array {
	$options = is_array( $block['options'] ?? null ) ? $block['options'] : array();
	$named   = array_filter( array( 'src' => $block['src'] ?? '', 'title' => $block['title'] ?? '' ), fn( $value ) => '' !== $value );
	return normalize( $named + $options );
}

function blocks_in( array $blocks ): array {
	$found = array();
	foreach ( $blocks as $block ) {
		if ( BLOCK_NAME === $block['blockName'] ) {
			$found[] = block_attributes( (array) $block['attrs'] );
		} elseif ( ADVANCED_IFRAME_BLOCK === $block['blockName'] ) {
			$found[] = shortcode_attributes( 'advanced_iframe', advanced_iframe_block_options( (array) $block['attrs'] ) );
		}
		$found = array_merge( $found, blocks_in( $block['innerBlocks'] ) );
	}
	return $found;
}

function plan_block( array $written, bool $trusted ): array {
	$elsewhere = array_diff( array_merge( ATTRIBUTES, HTML_ATTRIBUTES ), SAFE_ATTRIBUTES, MORE_BLOCK_ATTRIBUTES );
	$left_out  = array_intersect_key( $written, array_flip( $elsewhere ) );
	$plan      = plan_embed( array_diff_key( $written, $left_out ), $trusted );
	if ( $left_out ) {
		/* translators: %s: a list of attribute names. */
		$plan['notes'][] = sprintf( __( 'Left out, because only the shortcode takes it: %s.', 'frame-embed' ), implode( ', ', array_keys( $left_out ) ) );
	}
	return $plan;
}

/** A class name comes from the author too, and must not become a shortcode. */
function wrapper_attributes( array $more = array() ): string {
	return strtr( get_block_wrapper_attributes( $more ), array( '[' => '&#091;', ']' => '&#093;' ) );
}

function render_embed_block( array $block ): string {
	$written = block_attributes( $block );
	return render_embed( plan_block( $written, is_trusted_embed( $written ) ), $written['title'] ?? '', wrapper_attributes() );
}

/** What the current user writes into this post is not restricted. */
function may_write_freely( ?\WP_Post $post ): bool {
	return current_user_can( 'unfiltered_html' ) && is_trusted_post( $post );
}

function configure_editor(): void {
	$site = array(
		'moduleUrl'    => module_url(),
		'defaultGroup' => default_group(),
		'stageUrl'     => admin_url( 'admin-post.php?action=' . STAGE_ACTION ),
		'attributes'   => ATTRIBUTES,
		'trusted'      => may_write_freely( get_post() ),
	);
	$handle = generate_block_asset_handle( BLOCK_NAME, 'editorScript' );
	wp_add_inline_script( $handle, 'window.frameEmbedSite = ' . wp_json_encode( $site ) . ';', 'before' );
}
