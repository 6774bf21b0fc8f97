<?php
/** Asks optimisers to leave the element's script alone. Moved, it finds none of its chunks; delayed, it shows no prompt. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

/** For LiteSpeed Cache, Autoptimize and Cloudflare's Rocket Loader, which wants its attribute ahead of `src`. */
const LEAVE_ALONE = 'data-no-optimize="1" data-noptimize="1" data-cfasync="false"';

// SiteGround's Speed Optimizer.
add_filter( 'sgo_js_minify_exclude', __NAMESPACE__ . '\exclude_by_handle' );
add_filter( 'sgo_javascript_combine_exclude', __NAMESPACE__ . '\exclude_by_handle' );
add_filter( 'sgo_js_async_exclude', __NAMESPACE__ . '\exclude_by_handle' );

// WP Rocket.
add_filter( 'rocket_exclude_js', __NAMESPACE__ . '\exclude_by_path' );
add_filter( 'rocket_delay_js_exclusions', __NAMESPACE__ . '\exclude_by_path' );

function exclude_by_handle( $handles ): array {
	return array_merge( (array) $handles, array( SCRIPT_HANDLE ) );
}

function exclude_by_path( $patterns ): array {
	return array_merge( (array) $patterns, array( wp_parse_url( module_url(), PHP_URL_PATH ) ) );
}
