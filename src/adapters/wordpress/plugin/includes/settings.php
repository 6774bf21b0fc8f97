<?php
/** The site's settings. They are saved through options.php, which checks the capability and the nonce. */

namespace FrameEmbed;

defined( 'ABSPATH' ) || exit;

const OPTION = 'frame_embed';

/** Each banner's own name, and the group that it usually files embeds under. */
const BANNERS = array(
	'complianz'      => array( 'Complianz', 'marketing' ),
	'cookiebot'      => array( 'Cookiebot', 'marketing' ),
	'cookieconsent'  => array( 'CookieConsent 3', 'marketing' ),
	'cookieyes'      => array( 'CookieYes', 'advertisement' ),
	'klaro'          => array( 'Klaro', 'marketing' ),
	'onetrust'       => array( 'OneTrust', 'C0004' ),
	'wp-consent-api' => array( 'WP Consent API', 'marketing' ),
);

add_action( 'admin_init', __NAMESPACE__ . '\register_settings' );

/** `banner` is a banner's name, `auto` or `none`. */
function settings(): array {
	$stored   = get_option( OPTION );
	$settings = ( is_array( $stored ) ? $stored : array() ) + array( 'banner' => '', 'group' => '', 'hosts' => array() );
	// A site that named a group and no banner asks with our own prompt, and its visitors' grants are stored there.
	if ( '' === $settings['banner'] ) {
		$settings['banner'] = '' === $settings['group'] ? 'auto' : 'none';
	}
	return $settings;
}

function register_settings(): void {
	register_setting( OPTION, OPTION, array( 'type' => 'object', 'sanitize_callback' => __NAMESPACE__ . '\sanitize_settings' ) );
}

/** Takes host names as people paste them: in whole addresses, with `*.`, and parted by lines, spaces or commas. */
function sanitize_hosts( string $text ): array {
	$hosts   = array();
	$refused = array();
	foreach ( (array) preg_split( '/[\s,;\x{a0}\x{200b}]+/u', $text, -1, PREG_SPLIT_NO_EMPTY ) as $entry ) {
		$host = read_host( preg_replace( '~^(\w+://)?(\*?\.)?|(:\d+)?([/?#].*)?$~', '', (string) $entry ) );
		// Kept as typed, it matches nothing. Dropping it could empty the list, which allows every host.
		$hosts[] = null === $host ? sanitize_text_field( $entry ) : without_www( $host );
		if ( null === $host ) {
			$refused[] = $entry;
		}
	}
	if ( $refused && ! get_settings_errors( OPTION ) ) {
		/* translators: %s: a list of what was typed. */
		$message = sprintf( __( 'Saved, but these are not host names, so they allow nothing: %s', 'frame-embed' ), implode( ', ', $refused ) );
		add_settings_error( OPTION, 'hosts', esc_html( $message ), 'warning' );
	}
	return array_values( array_unique( $hosts ) );
}

function sanitize_settings( $sent ): array {
	// WordPress sanitizes a new option twice, so the hosts may be a list already.
	$text = fn( string $name ): string => implode( "\n", array_filter( (array) ( $sent[ $name ] ?? '' ), 'is_string' ) );
	return array(
		'banner' => in_array( $text( 'banner' ), array( 'auto', 'none', ...array_keys( BANNERS ) ), true ) ? $text( 'banner' ) : '',
		'group'  => sanitize_text_field( $text( 'group' ) ),
		'hosts'  => sanitize_hosts( $text( 'hosts' ) ),
	);
}
