<?php
/** Works out what the element gets, from what an author wrote and the site's settings. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

const HTML_ATTRIBUTES = array( 'id', 'class', 'style' );

function means_off( string $value ): bool {
	return in_array( strtolower( $value ), array( 'false', 'no', 'off', '0' ), true );
}

/** Plain text under the element's own names. Values are read as in HTML, because editors store `&` as `&amp;`. */
function normalize( array $written ): array {
	$attributes = array();
	foreach ( array_filter( $written, 'is_scalar' ) as $name => $value ) {
		$name  = strtr( strtolower( $name ), '_', '-' );
		$value = is_bool( $value ) ? ( $value ? '' : 'false' ) : (string) $value;
		$value = trim( html_entity_decode( $value, ENT_QUOTES | ENT_HTML5, 'UTF-8' ) );
		if ( ! in_array( $name, FLAG_ATTRIBUTES, true ) ) {
			$attributes[ $name ] = $value;
		} elseif ( ! means_off( $value ) ) {
			$attributes[ $name ] = '';
		}
	}
	return $attributes;
}

/** The attributes that this author may use, and a note on each kind that was left out. */
function permitted( array $attributes, bool $trusted ): array {
	$known   = array_intersect_key( $attributes, array_flip( array_merge( ATTRIBUTES, HTML_ATTRIBUTES ) ) );
	$kept    = $trusted ? $known : array_intersect_key( $known, array_flip( SAFE_ATTRIBUTES ) );
	$unknown = implode( ', ', array_keys( array_diff_key( $attributes, $known ) ) );
	$unsafe  = implode( ', ', array_keys( array_diff_key( $known, $kept ) ) );
	$notes   = array();
	if ( '' !== $unknown ) {
		/* translators: %s: a list of attribute names. */
		$notes[] = sprintf( __( 'Left out, because there is no such option: %s.', 'frame-embed' ), $unknown );
	}
	if ( '' !== $unsafe ) {
		/* translators: %s: a list of attribute names. */
		$notes[] = sprintf( __( 'Left out: %s. That works only in a post written wholly by users who may post unfiltered HTML.', 'frame-embed' ), $unsafe );
	}
	return array( $kept, $notes );
}

/** Adds the element's own words, where the site's language has them. */
function with_translations( array $attributes ): array {
	$translated = array_diff_assoc( translated_strings(), ENGLISH_STRINGS );
	if ( $translated ) {
		$authored              = json_decode( $attributes['strings'] ?? '', true );
		$attributes['strings'] = wp_json_encode( ( is_array( $authored ) ? $authored : array() ) + $translated );
	}
	return $attributes;
}

/**
 * Returns `attributes` for the element, or null if there is to be none; a `link` to the content, or null;
 * and `notes` that tell the author what was left out and why.
 */
function plan_embed( array $written, bool $trusted ): array {
	list( $attributes, $notes ) = permitted( $written, $trusted );

	$src     = $attributes['src'] ?? '';
	$address = read_address( $src );
	$link    = $address['url'] ?? null;
	$problem = null;
	if ( ! $address && '' !== $src ) {
		$problem = __( 'The address is not a web address. It should start with https://, or with / for a page of this site.', 'frame-embed' );
	} elseif ( ! $address && ! isset( $attributes['srcdoc'] ) ) {
		$problem = __( 'There is no address to embed. Give one as src="https://…".', 'frame-embed' );
	} elseif ( $address && ! is_allowed( $address ) ) {
		/* translators: %s: a host name. */
		$problem = sprintf( __( '%s is not among the hosts that this site allows, so visitors get a link.', 'frame-embed' ), $address['host'] . $address['port'] );
	}
	if ( $problem ) {
		return array( 'attributes' => null, 'link' => $link, 'notes' => array_merge( array( $problem ), $notes ) );
	}

	$asked = $attributes;
	if ( $address ) {
		$attributes = $trusted ? array( 'src' => $link ) + $attributes : restrict( $attributes, $address );
	}
	$attributes = with_consent( $attributes, $address && ! is_own_origin( $address ), $trusted );
	if ( ! $trusted ) {
		$notes = array_merge( $notes, restriction_notes( $asked, $attributes ) );
	}
	return array( 'attributes' => with_translations( $attributes ), 'link' => $link, 'notes' => $notes );
}
