<?php
/** What the editor shows of a block. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

/** In the editor these would ask for consent, or give the editor's permissions and links to the page. */
const NOT_PREVIEWED = array( 'consent', 'allow', 'name' );

const STAGE_ACTION = 'frame_embed_stage';

add_action( 'rest_api_init', __NAMESPACE__ . '\register_preview_route' );
add_action( 'admin_post_' . STAGE_ACTION, __NAMESPACE__ . '\print_stage' );

/** The preview obeys the rules of the published page, or a contributor's block would run in its reviewer's session. */
function register_preview_route(): void {
	register_rest_route(
		'frame-embed/v1',
		'/preview',
		array(
			'methods'             => 'POST',
			'callback'            => __NAMESPACE__ . '\preview',
			'permission_callback' => fn( \WP_REST_Request $request ): bool => $request['post']
				? current_user_can( 'edit_post', $request['post'] )
				: current_user_can( 'edit_posts' ),
			'args'                => array(
				'block' => array( 'type' => 'object', 'required' => true ),
				'post'  => array( 'type' => 'integer', 'default' => 0 ),
			),
		)
	);
}

function preview( \WP_REST_Request $request ): array {
	$post = $request['post'] ? get_post( $request['post'] ) : null;
	$plan = plan_block( block_attributes( $request['block'] ), may_write_freely( $post ) );
	if ( null === $plan['attributes'] ) {
		return $plan;
	}
	// Even in a trusted post: the editor also draws other authors' patterns there.
	$address   = read_address( $plan['link'] );
	$previewed = array_diff_key( $plan['attributes'], array_flip( NOT_PREVIEWED ) );
	$previewed = without_service_features( with_safe_sandbox( $previewed, $address ), $address );
	if ( runs_scripts( $plan['attributes'] ) && ! runs_scripts( $previewed ) ) {
		$plan['notes'][] = __( 'The preview shows this page of the site with its scripts off, so that it cannot act as you. They run for visitors.', 'frame-embed' );
	}
	// The author learns of a page that refuses to be framed, whether or not visitors' browsers check.
	$plan['attributes']    = array_merge( $previewed, fitted_sizes( $previewed ), array( 'verify' => '' ) );
	$plan['needsReferrer'] = is_service( $address ) && is_in_line( $previewed );
	return $plan;
}

/** An empty page at an address of the site. The editor may draw the post in a `blob:` frame, which sends no referrer. */
function print_stage(): void {
	echo '<!doctype html><html ';
	language_attributes();
	echo '><meta charset="utf-8"><body style="margin:0;display:flow-root;container-type:inline-size;font-family:system-ui">';
	wp_print_script_tag( array( 'src' => plugins_url( 'block/stage.js', PLUGIN_FILE ) . '?ver=' . basename( SCRIPT_FOLDER ) ) );
	wp_print_script_tag( array( 'type' => 'module', 'src' => module_url() ) );
}
