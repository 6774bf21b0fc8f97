<?php
/** Reads an address as Advanced iFrame does. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

/** What stands for one of its placeholders, or null if nothing can. */
function advanced_iframe_placeholder( string $name ): ?string {
	$home  = read_address( home_url() );
	$usual = 0 === strpos( home_url(), 'https:' ) ? '443' : '80';
	$known = array(
		'site' => site_url(),
		'host' => $home ? $home['host'] . $home['port'] : null,
		'port' => ltrim( $home['port'] ?? '', ':' ) ?: $usual,
		'href' => '{href}',
	);
	return preg_match( '/^query-(.+)/', $name, $parts ) ? '{query.' . $parts[1] . '}' : $known[ $name ] ?? null;
}

/**
 * The whole address, and a note on what is missing from it. A visitor's own data, such as `{userid}`, is not filled in:
 * a page cache would hand it to the next visitor.
 */
function advanced_iframe_address( string $written ): array {
	$lost = array();
	$fill = function ( array $found ) use ( &$lost ): string {
		list( $name, $default ) = array_map( 'trim', explode( ',', $found[1], 2 ) ) + array( '', '' );
		$value                  = advanced_iframe_placeholder( $name );
		if ( null === $value || '' !== $default ) {
			$lost[] = $found[0];
		}
		return $value ?? rawurlencode( $default );
	};
	$src  = preg_replace_callback( '/\{+([^{}]*)\}+/', $fill, $written );

	$is_relative = '' !== $src && ! read_address( $src ) && ! preg_match( '/^[a-z][\w+.-]*:/i', $src );
	if ( $is_relative ) {
		$src = \WP_Http::make_absolute_url( $src, get_permalink() ?: home_url( '/' ) );
	}
	/* translators: %s: a list of placeholders. */
	$note = __( 'These placeholders of Advanced iFrame are not supported: %s. Each is left empty or at its default, but a query parameter is passed on and has no default.', 'frame-embed' );
	return array( $src, $lost ? array( sprintf( $note, implode( ' ', $lost ) ) ) : array() );
}

/** The address between a shortcode's tags, or null. */
function address_in_content( string $content ): ?string {
	$text = trim( wp_strip_all_tags( $content ) );
	return preg_match( '~^[^\s\[]*[/.][^\s\[]*$~D', $text ) ? $text : null;
}
