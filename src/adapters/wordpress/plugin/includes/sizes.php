<?php
/** Keeps an embed within its column. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

/** The number in a length such as `560` or `560px`, or null. */
function pixels( string $length ): ?float {
	return preg_match( '/^(\d+(\.\d+)?)\s*(px)?;?$/iD', $length, $parts ) ? (float) $parts[1] : null;
}

/** A number with its unit, which is safe to print in a style, or null for anything else. */
function plain_length( string $length ): ?string {
	if ( null !== pixels( $length ) ) {
		return css_number( pixels( $length ) ) . 'px';
	}
	return preg_match( '/^\d+(\.\d+)?(%|r?em|ch|[sdl]?v[wh]|cm|mm|in|pt)$/iD', $length ) ? $length : null;
}

/** PHP 7 would write the locale's decimal comma. */
function css_number( float $number ): string {
	return rtrim( rtrim( number_format( $number, 3, '.', '' ), '0' ), '.' );
}

/** A ratio as CSS writes it, or null. */
function plain_ratio( string $ratio ): ?string {
	$is_plain = preg_match( '~^(\d*\.?\d+)\s*(?:[/:x×]\s*(\d*\.?\d+))?$~iuD', $ratio, $parts );
	return $is_plain && $parts[1] * ( $parts[2] ?? 1 ) > 0 ? $parts[1] . '/' . ( $parts[2] ?? 1 ) : null;
}

/** In a dialog or drawer the sizes are not those of a box in the post. */
function is_in_line( array $attributes ): bool {
	return ! in_array( strtolower( $attributes['mode'] ?? '' ), array( 'dialog', 'drawer' ), true );
}

/**
 * The `width` and `height` that shrink with a narrower column, where the given ones would not. An `aspect-ratio` would
 * keep the shape too, but would stop the page from reporting its height. The height needs a container around the element.
 */
function fitted_sizes( array $attributes ): array {
	$length = plain_length( $attributes['width'] ?? '' );
	if ( null === $length || '100%' === $length || ! is_in_line( $attributes ) ) {
		return array();
	}
	$sizes  = array( 'width' => "min(100%, $length)" );
	$width  = pixels( $length );
	$height = pixels( $attributes['height'] ?? '' );
	if ( $width && $height ) {
		$sizes['height'] = sprintf( 'min(%spx, %scqw)', css_number( $height ), css_number( 100 * $height / $width ) );
	}
	return $sizes;
}
