<?php
/** Gives the element a real iframe, which loads with the HTML and which feeds and consent plugins know. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

const IFRAME_ATTRIBUTES = array( 'name', 'sandbox', 'allow', 'allowfullscreen', 'referrerpolicy', 'credentialless', 'scrolling', 'csp' );

/** With one of these the element has work to do before the request, or before the page may show. */
const BEFORE_THE_REQUEST = array(
	'srcdoc', 'params', 'forward-params', 'sync-url', 'poster', 'type', 'pdf-viewer',
	'zoom', 'content-width', 'crop', 'show', 'hide', 'frame-css',
);

/** The addresses in the commonest embed codes, which the element would leave as they are. */
const FINISHED_EMBEDS = '~^https://(www\.youtube(-nocookie)?\.com/embed/(?!watch|.*[?&]list=)|player\.vimeo\.com/video/|www\.google\.com/maps/embed\?|www\.openstreetmap\.org/export/embed\.html)~';

const DEFAULT_HEIGHT = '400';

/** A service's link is rewritten, and gets its size and features from the element, unless a code brought all that. */
function needs_service_table( array $attributes, array $address ): bool {
	$provider = strtolower( $attributes['provider'] ?? 'auto' );
	if ( 'auto' !== $provider ) {
		return 'none' !== $provider;
	}
	$is_whole_code = preg_match( FINISHED_EMBEDS, $address['url'] )
		&& ( isset( $attributes['height'] ) || isset( $attributes['aspect-ratio'] ) )
		&& ( isset( $attributes['allow'] ) || isset( $attributes['allowfullscreen'] ) );
	return is_service( $address ) && ! $is_whole_code;
}

/** The iframe takes its size in a style, where nothing may stand that was not understood. */
function has_plain_sizes( array $attributes ): bool {
	$height = plain_length( $attributes['height'] ?? DEFAULT_HEIGHT );
	return null !== plain_length( $attributes['width'] ?? '100%' )
		&& null !== plain_ratio( $attributes['aspect-ratio'] ?? '1' )
		&& null !== $height && false === strpos( $height, '%' );
}

function can_wrap( array $attributes ): bool {
	$address = read_address( $attributes['src'] ?? '' );
	if ( ! $address || array_intersect_key( $attributes, array_flip( BEFORE_THE_REQUEST ) ) ) {
		return false;
	}
	$is_mixed = 0 === strpos( $address['url'], 'http:' ) && 0 === strpos( home_url(), 'https:' );
	$is_pdf   = preg_match( '~^[^?#]*\.pdf([?#]|$)~i', $address['rest'] );
	return is_in_line( $attributes )
		&& in_array( strtolower( $attributes['loading'] ?? 'eager' ), array( 'eager', 'lazy' ), true )
		&& ! $is_mixed && ! $is_pdf && ! has_placeholder( $address['url'] )
		&& ! needs_service_table( $attributes, $address )
		&& has_plain_sizes( $attributes );
}

/** The size that the element will have, so that nothing shifts when its script arrives. */
function iframe_style( array $attributes ): string {
	$sizes = fitted_sizes( $attributes ) + array( 'width' => '100%', 'height' => plain_length( $attributes['height'] ?? DEFAULT_HEIGHT ) );
	$shape = isset( $attributes['aspect-ratio'] ) ? 'auto;aspect-ratio:' . plain_ratio( $attributes['aspect-ratio'] ) : $sizes['height'];
	return "display:block;border:0;width:{$sizes['width']};height:$shape";
}

/** The attributes of the element, and those of its iframe. */
function share_attributes( array $attributes ): array {
	$is_held = isset( $attributes['consent'] );
	$frame   = array(
		( $is_held ? 'data-src' : 'src' ) => $attributes['src'],
		'title'                           => ( $attributes['title'] ?? '' ) ?: translated_strings()['untitled'],
		// For feed readers, which drop styles.
		'width'                           => $attributes['width'] ?? '100%',
		'height'                          => $attributes['height'] ?? DEFAULT_HEIGHT,
		'style'                           => iframe_style( $attributes ),
		// WordPress makes an iframe lazy unless it says otherwise.
		'loading'                         => $is_held ? 'eager' : strtolower( $attributes['loading'] ?? 'eager' ),
	) + array_intersect_key( $attributes, array_flip( IFRAME_ATTRIBUTES ) );
	if ( $is_held ) {
		// Lazy loaders would take its `data-src` for their own.
		$frame['class'] = 'skip-lazy';
	}
	if ( 0 === strpos( $attributes['src'], 'https://www.youtube' ) ) {
		// Its player refuses to run without a referrer.
		$frame += array( 'referrerpolicy' => 'strict-origin-when-cross-origin' );
	}

	$moved   = array_merge( IFRAME_ATTRIBUTES, $is_held ? array( 'src' ) : array( 'src', 'loading' ) );
	$element = array_diff_key( $attributes, array_flip( $moved ) );
	// With a size it has a box from the start, which the site's CSS can style.
	return array( $element + array( 'height' => DEFAULT_HEIGHT ), $frame );
}
