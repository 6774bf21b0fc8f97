<?php
/** Gives the default consent group to a `<frame-embed>` that is written as HTML, which takes `unfiltered_html`. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

/** All between a tag's name and its end. A quoted value may hold `>`. */
const TAG_INSIDE = '(?:"[^"]*+"|\'[^\']*+\'|[^\'">]++)*+';

const ATTRIBUTE_PATTERN = '~([^\s=/]+)(?:\s*=\s*(?|"([^"]*)"|\'([^\']*)\'|(\S*)))?~';

add_filter( 'render_block', __NAMESPACE__ . '\hold_written_tags', 10, 2 );

/** Classic content is a block with no name. */
function hold_written_tags( $html, array $block ) {
	$is_written = in_array( $block['blockName'] ?? null, array( null, 'core/html', 'core/freeform' ), true );
	if ( ! $is_written || ! is_string( $html ) || false === stripos( $html, '<frame-embed' ) ) {
		return $html;
	}
	$not_markup = '<!--.*?-->|<(script|textarea)\b.*?</\1';
	$element    = '<frame-embed(\s' . TAG_INSIDE . ')?>(.*?)(?=</?frame-embed|$)';
	return preg_replace_callback( "~$not_markup|$element~isD", __NAMESPACE__ . '\hold_written_tag', $html ) ?? $html;
}

function hold_written_tag( array $found ): string {
	if ( ! isset( $found[3] ) ) {
		return $found[0];
	}
	list( , , $inside, $children ) = $found;
	preg_match_all( '~<(?:source|iframe)(\s' . TAG_INSIDE . ')>~i', $children, $sources );
	$is_third_party = (bool) array_filter( array( $inside, ...$sources[1] ), __NAMESPACE__ . '\names_third_party' );
	$group          = with_consent( written_attributes( $inside ), $is_third_party, true )['consent'] ?? null;

	$unless_consent = fn( array $attribute ): string => 'consent' === strtolower( $attribute[1] ) ? '' : $attribute[0];
	$others         = preg_replace_callback( ATTRIBUTE_PATTERN, $unless_consent, $inside );
	$consent        = null === $group ? '' : sprintf( ' consent="%s"', escape( $group ) );
	if ( null !== $group ) {
		$children = preg_replace_callback( '~<iframe(\s' . TAG_INSIDE . ')>~i', __NAMESPACE__ . '\hold_written_iframe', $children, 1 );
	}
	return "<frame-embed$consent$others>$children";
}

/** The browser would request a `src` before the element could ask. */
function hold_written_iframe( array $found ): string {
	if ( isset( written_attributes( $found[1] )['data-src'] ) ) {
		return $found[0];
	}
	$held = fn( array $attribute ): string => ( 'src' === strtolower( $attribute[1] ) ? 'data-' : '' ) . $attribute[0];
	return '<iframe' . preg_replace_callback( ATTRIBUTE_PATTERN, $held, $found[1] ) . '>';
}

function written_attributes( string $inside ): array {
	preg_match_all( ATTRIBUTE_PATTERN, $inside, $found );
	// Of two with one name, a browser takes the first.
	return normalize( array_combine( array_reverse( $found[1] ), array_reverse( $found[2] ) ) );
}

/** What cannot be read counts as a third party, unless it is a relative path. */
function names_third_party( string $inside ): bool {
	$written = written_attributes( $inside );
	$src     = $written['data-src'] ?? $written['src'] ?? '';
	$address = read_address( strtr( $src, '\\', '/' ) );
	return $address ? ! is_own_origin( $address ) : (bool) preg_match( '~^[^?#]*(https?:|//)~i', $src );
}
